package org.auscult.clinic.recording;

/** Fired inside the transaction that stores a recording. */
public record RecordingFiled(Recording recording) {}
