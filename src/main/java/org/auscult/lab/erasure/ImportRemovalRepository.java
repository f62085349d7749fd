package org.auscult.lab.erasure;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.UUID;
import org.auscult.access.Repository;

/** The recordings that only one import holds, and all their rows. */
@ApplicationScoped
class ImportRemovalRepository extends Repository {

    private static final String OWN = """
            select r.id from recording r
            where r.exam_id is null and r.id in (select recording_id from import_item where import_id = ?1)
              and not exists (select from import_item where recording_id = r.id and import_id <> ?1)
            """;

    List<UUID> ownRecordings(UUID importId) {
        return forAllPatients().sql(UUID.class, OWN, importId).list();
    }

    List<String> versionsNeeding(UUID importId, List<UUID> recordings) {
        return forAllPatients()
                .sql(String.class, """
                select title from dataset_version v
                where jsonb_exists(cast(curation as jsonb) -> 'imports', ?1)
                   or exists (select from version_member where version_id = v.id and recording_id = any(?2))
                order by frozen_at
                """, importId.toString(), recordings)
                .list();
    }

    List<String> openCampaignsOn(List<UUID> recordings) {
        return forAllPatients().sql(String.class, """
                select name from campaign c
                where closed_at is null and exists (select from campaign_recording where campaign_id = c.id and recording_id = any(?1))
                order by created_at
                """, recordings).list();
    }

    long countWithOpinions(List<UUID> recordings) {
        return forAllPatients()
                .sql(
                        Long.class,
                        "select count(distinct recording_id) from submission where recording_id = any(?1)",
                        recordings)
                .one();
    }

    void deleteItems(UUID importId) {
        forAllPatients().executeSql("delete from import_item where import_id = ?1", importId);
    }
}
