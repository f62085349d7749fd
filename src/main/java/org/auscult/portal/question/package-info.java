/** The page on which specialists answer physicians' questions. */
@NullMarked
package org.auscult.portal.question;

import org.jspecify.annotations.NullMarked;
