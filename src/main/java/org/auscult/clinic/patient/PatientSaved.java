package org.auscult.clinic.patient;

/** Fired inside the transaction that registers a patient or corrects their details. */
public record PatientSaved(Patient patient) {}
