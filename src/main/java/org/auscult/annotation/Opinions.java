package org.auscult.annotation;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.UUID;
import org.auscult.access.Roles;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.Audited;
import org.auscult.annotation.label.LabelFiles;
import org.auscult.annotation.label.Labelling;
import org.auscult.annotation.label.SoundLabels;
import org.auscult.base.RefusedException;
import org.auscult.corpus.annotation.AnnotationFormat;
import org.auscult.corpus.annotation.Export;

/** What has been submitted on a recording, as far as {@link Blinding} lets the caller see it. */
@Stateless
@RolesAllowed({Roles.SPECIALIST, Roles.ADMIN})
public class Opinions {

    @Inject
    private LiveRecordingRepository recordings;

    @Inject
    private OutcomeRepository outcomes;

    @Inject
    private Blinding blinding;

    @Inject
    private SoundLabels labels;

    @Audited(Act.VIEWED_ANNOTATIONS)
    public SubmissionHistory history(UUID recordingId) {
        return outcomes.historyOf(visible(recordingId));
    }

    public AnnotationOutcome outcome(UUID recordingId) {
        return outcomes.of(visible(recordingId));
    }

    @Audited(Act.EXPORTED_ANNOTATIONS)
    public Export exportAgreed(UUID recordingId, AnnotationFormat format) {
        Labelling agreed = outcome(recordingId)
                .agreed()
                .orElseThrow(() -> RefusedException.conflict("This recording has no agreed result yet."));
        return new LabelFiles(labels.vocabulary()).write(agreed, format);
    }

    private UUID visible(UUID recordingId) {
        blinding.requireVisible(recordings.get(recordingId).getId());
        return recordingId;
    }
}
