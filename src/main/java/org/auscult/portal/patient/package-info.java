/** The pages that find, register and show patients. */
@NullMarked
package org.auscult.portal.patient;

import org.jspecify.annotations.NullMarked;
