package org.auscult.annotation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Collection;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.auscult.annotation.OutcomeRepository.Agreed;
import org.auscult.annotation.label.Labelling;
import org.auscult.annotation.label.TrainingLabels;
import org.auscult.corpus.Labels;
import org.auscult.sound.SoundKind;

/**
 * The results that datasets use: unanimous or adjudicated, and of recordings that are not voided. It checks neither
 * roles nor patients' consent, and joins the caller's transaction: only services may use it.
 */
@ApplicationScoped
@Transactional
public class AgreedAnnotations {

    @Inject
    private OutcomeRepository outcomes;

    /** A recording without an agreed result has no entry. */
    public Map<UUID, Labels> of(Collection<UUID> recordingIds) {
        return outcomes.agreedOf(recordingIds).stream()
                .collect(Collectors.toMap(
                        Agreed::id, row -> TrainingLabels.of(row.labelling(), SoundKind.valueOf(row.kind()))));
    }

    /** As {@link #of}, with every region and its origin. */
    public Map<UUID, Labelling> inFull(Collection<UUID> recordingIds) {
        return outcomes.agreedOf(recordingIds).stream().collect(Collectors.toMap(Agreed::id, Agreed::labelling));
    }
}
