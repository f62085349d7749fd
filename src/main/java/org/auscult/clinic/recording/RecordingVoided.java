package org.auscult.clinic.recording;

/** Fired inside the transaction that voids a recording. */
public record RecordingVoided(Recording recording) {}
