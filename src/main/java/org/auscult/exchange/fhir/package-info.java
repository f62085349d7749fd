/** Reports as FHIR R4, and the hospital's record system: patients in, and reports out. */
@NullMarked
package org.auscult.exchange.fhir;

import org.jspecify.annotations.NullMarked;
