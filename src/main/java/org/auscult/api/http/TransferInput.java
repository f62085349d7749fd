package org.auscult.api.http;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The right patient, and why. */
public record TransferInput(
        @Nullable UUID patientId, @Nullable String reason) {}
