package org.auscult.annotation;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.auscult.access.Roles;
import org.auscult.annotation.label.RegionOrigin;
import org.auscult.annotation.label.SoundLabels;
import org.auscult.annotation.label.SoundRegion;
import org.auscult.annotation.label.Suggestions;
import org.auscult.base.RefusedException;
import org.auscult.clinic.analysis.AnalysisRepository;
import org.auscult.clinic.analysis.AnalysisState;
import org.auscult.clinic.analysis.StoredAnalysis;
import org.auscult.sound.SoundKind;

/** Offers the model's events or an import's labels as suggestions. Another specialist's are never offered. */
@Stateless
@RolesAllowed(Roles.SPECIALIST)
public class Prefilling {

    @Inject
    private AnalysisRepository analyses;

    @Inject
    private LiveRecordingRepository recordings;

    @Inject
    private OutcomeRepository outcomes;

    @Inject
    private ImportCatalogue imports;

    @Inject
    private SoundLabels labels;

    /** Only the models of findings and of hearts give timed events. This does not reveal whether one detected any. */
    public List<RegionOrigin> sourcesFor(UUID recordingId) {
        SoundKind kind = recordings.get(recordingId).getKind();
        if (!outcomes.allowsPrefilling(recordingId)) {
            return List.of();
        }
        List<RegionOrigin> sources = new ArrayList<>();
        if (kind != SoundKind.COUGH) {
            sources.add(RegionOrigin.MODEL);
        }
        if (imports.timedLabelsOf(recordingId).isPresent()) {
            sources.add(RegionOrigin.IMPORT);
        }
        return sources;
    }

    public List<SoundRegion> suggest(UUID recordingId, RegionOrigin source) {
        var suggestions =
                new Suggestions(labels.vocabulary(), recordings.get(recordingId).getSeconds());
        if (!outcomes.allowsPrefilling(recordingId)) {
            throw RefusedException.conflict("This recording's campaign asks for opinions without suggestions.");
        }
        return switch (source) {
            case MODEL -> suggestions.ofModel(finishedAnalysis(recordingId).allMarks());
            case IMPORT ->
                imports.timedLabelsOf(recordingId).map(suggestions::ofImport).orElse(List.of());
            case PERSON ->
                throw RefusedException.invalid("Suggestions come from the model or an import, never from a person.");
        };
    }

    private StoredAnalysis finishedAnalysis(UUID recordingId) {
        StoredAnalysis analysis = analyses.ofRecording(recordingId).orElseThrow();
        if (analysis.getState() != AnalysisState.DONE) {
            throw RefusedException.conflict("The model has not analysed this recording yet.");
        }
        return analysis;
    }
}
