package org.auscult.annotation.campaign;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.auscult.access.Roles;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.Audited;
import org.auscult.annotation.AgreedAnnotations;
import org.auscult.annotation.Blinding;
import org.auscult.annotation.LiveRecordingRepository;
import org.auscult.annotation.OutcomeRepository;
import org.auscult.annotation.Standing;
import org.auscult.annotation.Submission;
import org.auscult.annotation.SubmissionHistory;
import org.auscult.annotation.agreement.Agreement;
import org.auscult.annotation.label.LabelFiles;
import org.auscult.annotation.label.Labelling;
import org.auscult.annotation.label.SoundLabels;
import org.auscult.base.Paging;
import org.auscult.base.Slice;
import org.auscult.corpus.annotation.AnnotationFormat;

/** What a campaign has yielded. An administrator who is also a specialist gets only what {@link Blinding} allows. */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class CampaignResults {

    @Inject
    private CampaignRepository repository;

    @Inject
    private Campaigns campaigns;

    @Inject
    private LiveRecordingRepository recordings;

    @Inject
    private OutcomeRepository outcomes;

    @Inject
    private AgreedAnnotations agreed;

    @Inject
    private Blinding blinding;

    @Inject
    private SoundLabels labels;

    /** A campaign without pre-filling leaves out the opinions that were pre-filled before it began, or after it closed. */
    public Agreement agreement(UUID campaignId) {
        boolean prefilling = campaigns.get(campaignId).campaign().isPrefilling();
        Collection<SubmissionHistory> histories =
                outcomes.historiesOf(visibleIn(campaignId)).values();
        return Agreement.of(
                histories.stream()
                        .map(history -> prefilling ? history : history.withoutPrefilled())
                        .map(history -> history.firstOpinions().stream()
                                .map(Submission::getLabelling)
                                .toList())
                        .toList(),
                histories.stream()
                        .flatMap(history -> history.firstOpinions().stream())
                        .filter(Submission::isPrefilled)
                        .count(),
                labels.vocabulary());
    }

    /** Skipped recordings first, since they may need the administrator's attention. */
    public Slice<CampaignRecording> recordings(UUID campaignId, Paging paging) {
        return recordings.withFacts(
                repository.membersOf(campaigns.get(campaignId).progress(), paging),
                CampaignRepository.Member::id,
                (row, facts) -> new CampaignRecording(
                        facts, Standing.valueOf(row.standing()), row.opinions(), List.of(row.skips())));
    }

    /** A ZIP of the agreed results. */
    @Audited(Act.EXPORTED_ANNOTATIONS)
    public byte[] export(UUID campaignId, AnnotationFormat format) {
        Map<UUID, Labelling> results = agreed.inFull(visibleIn(campaignId));

        return new ResultArchive(new LabelFiles(labels.vocabulary()), format)
                .of(repository.originalsOf(results.keySet()), results);
    }

    private List<UUID> visibleIn(UUID campaignId) {
        return blinding.visibleOf(campaigns.recordingsOf(campaignId));
    }
}
