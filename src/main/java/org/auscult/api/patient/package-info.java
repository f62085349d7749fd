/** Patients and their consent. */
@NullMarked
package org.auscult.api.patient;

import org.jspecify.annotations.NullMarked;
