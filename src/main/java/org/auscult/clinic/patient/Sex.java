package org.auscult.clinic.patient;

public enum Sex {
    FEMALE,
    MALE,
    OTHER,
    UNKNOWN
}
