/** The physician's pages. */
@NullMarked
package org.auscult.portal.physician;

import org.jspecify.annotations.NullMarked;
