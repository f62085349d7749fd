package org.auscult.exchange.patientlist;

import org.auscult.clinic.patient.Contact;
import org.auscult.clinic.patient.PatientDetails;
import org.jspecify.annotations.Nullable;

/**
 * One row of a list of patients.
 *
 * @param row its line or row in the file
 * @param details null if it is refused
 * @param remark why it is refused, or whom it resembles
 */
public record ListedPatient(
        String row, Outcome outcome, @Nullable PatientDetails details, Contact contact, String remark) {

    public enum Outcome {
        NEW,
        /** Someone under another record number may be the same person. */
        LIKELY_DUPLICATE,
        /** The record number is taken. A list never changes a patient. */
        REGISTERED_ALREADY,
        REFUSED,
        /** By this import. */
        REGISTERED
    }

    ListedPatient with(Outcome next, String why) {
        return new ListedPatient(row, next, details, contact, why);
    }
}
