/** The inbox's requests. */
@NullMarked
package org.auscult.api.inbox;

import org.jspecify.annotations.NullMarked;
