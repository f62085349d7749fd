package org.auscult.api.dataset;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Excludes one recording, or all those of its patient. */
public record ExclusionInput(
        @Nullable UUID recordingId,
        boolean wholePatient,
        @Nullable String reason) {}
