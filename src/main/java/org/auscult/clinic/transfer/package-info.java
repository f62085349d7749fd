/** Moving an exam or a recording that was filed under the wrong patient. */
@NullMarked
package org.auscult.clinic.transfer;

import org.jspecify.annotations.NullMarked;
