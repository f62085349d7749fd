package org.auscult.lab.dataset;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.UUID;
import org.auscult.access.Repository;
import org.auscult.clinic.recording.Recording;
import org.auscult.clinic.recording.RecordingFiled;
import org.auscult.clinic.recording.RecordingTransferred;

/**
 * A corrected position or patient voids a recording and files its audio again. The specialists' work, the places in campaigns
 * and the exclusions from datasets go with the audio, unless it is now of another kind, to which they say nothing.
 */
@ApplicationScoped
class RefilingRepository extends Repository {
    void followPosition(@Observes RecordingFiled event) {
        Recording filed = event.recording();
        if (!filed.isResearch()) {
            forAllPatients()
                    .jpql(UUID.class, """
                    select id from Recording where exam = ?1 and sha256 = ?2 and kind = ?3 and voidedAt is not null
                    order by voidedAt desc
                    """, filed.getExam(), filed.getSha256(), filed.getKind())
                    .first()
                    .ifPresent(voided -> move(voided, filed.getId()));
        }
    }

    void followPatient(@Observes RecordingTransferred event) {
        move(event.misfiled().getId(), event.refiled().getId());
    }

    /** A submission cannot be updated, and an outcome marks its recording as labelled when it is inserted. */
    private void move(UUID from, UUID to) {
        forAllPatients().executeSql("""
                with sheets as (update worksheet set recording_id = ?2 where recording_id = ?1),
                    places as (update campaign_recording set recording_id = ?2 where recording_id = ?1),
                    exclusions as (update exclusion set recording_id = ?2 where recording_id = ?1),
                    versions as (delete from submission where recording_id = ?1 returning *),
                    moved as (
                        insert into submission (id, recording_id, author_id, number, adjudication, json, submitted_at, prefilled)
                        select id, ?2, author_id, number, adjudication, json, submitted_at, prefilled from versions),
                    outcome as (delete from annotation_outcome where id = ?1 returning *)
                insert into annotation_outcome select ?2, standing, json, reached_at from outcome
                """, from, to);
    }
}
