/** Questions to specialists. */
@NullMarked
package org.auscult.api.question;

import org.jspecify.annotations.NullMarked;
