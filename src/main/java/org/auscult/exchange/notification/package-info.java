/** Tells people by e-mail and by webhook that an exam needs them. */
@NullMarked
package org.auscult.exchange.notification;

import org.jspecify.annotations.NullMarked;
