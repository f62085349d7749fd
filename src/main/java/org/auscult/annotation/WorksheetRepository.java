package org.auscult.annotation;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.auscult.access.Repository;

@ApplicationScoped
class WorksheetRepository extends Repository {

    Worksheet persist(Worksheet worksheet) {
        return forCaller().persist(worksheet);
    }

    Optional<Worksheet> of(UUID recordingId, UUID specialistId) {
        return forCaller()
                .jpql(
                        Worksheet.class,
                        "from Worksheet where recordingId = ?1 and specialistId = ?2",
                        recordingId,
                        specialistId)
                .first();
    }

    /** Those of the recordings on which the specialist has given an opinion, or taken on the adjudication. */
    List<UUID> judgedBy(UUID specialistId, List<UUID> recordingIds) {
        return forCaller().sql(UUID.class, """
                        select recording_id from worksheet
                        where specialist_id = ?1 and recording_id = any(?2) and (opinion_given or adjudicating)
                        """, specialistId, recordingIds).list();
    }
}
