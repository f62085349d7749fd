/** The worklist, and the exam page with its review and reports. */
@NullMarked
package org.auscult.portal.exam;

import org.jspecify.annotations.NullMarked;
