/** The administrator's view of the outbox. */
@NullMarked
package org.auscult.portal.delivery;

import org.jspecify.annotations.NullMarked;
