package org.auscult.api.privacy;

import java.time.Instant;
import java.util.UUID;
import org.auscult.lab.erasure.Erasure;
import org.auscult.lab.erasure.Traces;

/**
 * A patient who was erased.
 *
 * @param id the patient's, by which the audit trail knows them
 */
public record ErasureJson(UUID id, String erasedBy, Instant erasedAt, Traces removed) {
    public static ErasureJson of(Erasure erasure) {
        return new ErasureJson(
                erasure.getId(), erasure.getErasedBy().getFullName(), erasure.getErasedAt(), erasure.getTraces());
    }
}
