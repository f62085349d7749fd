/** Patients: who they are, how they are found, and their consent. */
@NullMarked
package org.auscult.clinic.patient;

import org.jspecify.annotations.NullMarked;
