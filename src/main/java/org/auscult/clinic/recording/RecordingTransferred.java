package org.auscult.clinic.recording;

/** Fired inside the transaction that voids a recording and files it under the right patient. */
public record RecordingTransferred(Recording misfiled, Recording refiled) {}
