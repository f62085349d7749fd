package org.auscult.lab.comparison;

import java.io.Serializable;
import java.util.Map;
import java.util.UUID;
import org.auscult.lab.imports.RecordingRow;

/** A recording with its label in the version, and what the model said of it. */
public record CheckedCase(UUID recordingId, RecordingRow recording, String said, Map<String, Double> probabilities)
        implements Serializable {}
