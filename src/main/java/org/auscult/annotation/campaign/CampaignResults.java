package org.auscult.annotation.campaign;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.auscult.access.Roles;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.Audited;
import org.auscult.annotation.AgreedAnnotations;
import org.auscult.annotation.AnnotatedRecordings;
import org.auscult.annotation.Blinding;
import org.auscult.annotation.Outcomes;
import org.auscult.annotation.RecordingFacts;
import org.auscult.annotation.Standing;
import org.auscult.annotation.SubmissionHistory;
import org.auscult.annotation.agreement.Agreement;
import org.auscult.annotation.label.LabelFiles;
import org.auscult.annotation.label.Labelling;
import org.auscult.annotation.label.SoundLabels;
import org.auscult.base.Paging;
import org.auscult.base.Slice;
import org.auscult.base.Sql;
import org.auscult.corpus.annotation.AnnotationFormat;

/** What a campaign has yielded. An administrator who is also a specialist gets only what {@link Blinding} allows. */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class CampaignResults {
    @SuppressWarnings("ArrayRecordComponent") // That is how the database gives the reasons.
    private record Row(UUID id, String standing, long opinions, String[] skips) {}

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Campaigns campaigns;

    @Inject
    private AnnotatedRecordings recordings;

    @Inject
    private Outcomes outcomes;

    @Inject
    private AgreedAnnotations agreed;

    @Inject
    private Blinding blinding;

    @Inject
    private SoundLabels labels;

    public Agreement agreement(UUID campaignId) {
        Collection<SubmissionHistory> histories =
                outcomes.historiesOf(visibleIn(campaignId)).values();
        return Agreement.of(
                histories.stream().map(SubmissionHistory::blindOpinions).toList(), labels.vocabulary());
    }

    /** Skipped recordings first, since they may need the administrator's attention. */
    public Slice<CampaignRecording> recordings(UUID campaignId, Paging paging) {
        long total = campaigns.get(campaignId).progress().recordings();
        List<Row> rows = paging.fetch(Sql.query(entities, """
                select r.id, coalesce(o.standing, 'WAITING') as standing, count(*) filter (where w.opinion_given) as opinions,
                       array_remove(array_agg(w.skip_reason), null) as skips
                from campaign_recording m join live_recording r on r.id = m.recording_id
                left join annotation_outcome o on o.id = r.id
                left join worksheet w on w.recording_id = r.id
                where m.campaign_id = :id
                group by r.id, o.standing order by count(w.skip_reason) desc, opinions desc, r.id
                """, Row.class).setParameter("id", campaignId));
        Function<UUID, RecordingFacts> facts =
                recordings.facts(rows.stream().map(Row::id).toList());
        return new Slice<>(rows, total)
                .map(row -> new CampaignRecording(
                        facts.apply(row.id()), Standing.valueOf(row.standing()), row.opinions(), List.of(row.skips())));
    }

    /** A ZIP of the agreed results. */
    @Audited(Act.EXPORTED_ANNOTATIONS)
    public byte[] export(UUID campaignId, AnnotationFormat format) {
        Map<UUID, Labelling> results = agreed.inFull(visibleIn(campaignId));
        List<ResultArchive.Original> originals = Sql.forIds(
                entities,
                "select id, sha256 from recording where id = any(:ids) order by id",
                ResultArchive.Original.class,
                results.keySet());
        return new ResultArchive(new LabelFiles(labels.vocabulary()), format).of(originals, results);
    }

    private List<UUID> visibleIn(UUID campaignId) {
        return blinding.visibleOf(campaigns.recordingsOf(campaignId));
    }
}
