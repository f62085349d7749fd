/** The specialist's pages. */
@NullMarked
package org.auscult.portal.specialist;

import org.jspecify.annotations.NullMarked;
