/** Registers patients from a CSV or Excel file. */
@NullMarked
package org.auscult.exchange.patientlist;

import org.jspecify.annotations.NullMarked;
