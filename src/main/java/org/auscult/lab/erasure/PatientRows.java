package org.auscult.lab.erasure;

import java.util.List;
import java.util.UUID;
import org.auscult.clinic.patient.Patient;

/**
 * What an erasure removes.
 *
 * @param recordings also voided ones, those that were first filed under someone else, and imported ones
 */
record PatientRows(Patient patient, List<UUID> exams, List<UUID> recordings, List<UUID> inboxFiles) {}
