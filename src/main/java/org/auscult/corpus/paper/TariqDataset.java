package org.auscult.corpus.paper;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.auscult.corpus.Corpus;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Labels;
import org.auscult.corpus.UnreadableCorpusException;
import org.auscult.corpus.folder.FileNames;
import org.auscult.corpus.text.Words;

/** The two datasets of Tariq et al., Sensors 2022, each in six classes. */
public enum TariqDataset {
    /** ICBHI without asthma and bronchiolitis. */
    LUNG,
    /** PASCAL's set B by its folders, so that the noisy and the unlabelled recordings are classes of their own. */
    HEART;

    private static final Set<String> DISEASES =
            Set.of("bronchiectasis", "copd", "healthy", "lrti", "pneumonia", "urti");

    /** This dataset's recordings out of the given corpora. */
    public List<Corpus> select(List<Corpus> corpora) throws UnreadableCorpusException {
        List<Corpus> selected = corpora.stream()
                .filter(corpus -> corpus.layout().equals(this == LUNG ? "icbhi" : "pascal"))
                .map(corpus -> corpus.with(
                        corpus.recordings().stream().flatMap(this::selected).toList()))
                .filter(corpus -> !corpus.recordings().isEmpty())
                .toList();
        if (selected.isEmpty()) {
            throw new UnreadableCorpusException(
                    "Tariq's task needs " + (this == LUNG ? "the ICBHI dataset" : "set B of PASCAL")
                            + ", which is in none of the given folders.");
        }
        return selected;
    }

    private Stream<LabelledRecording> selected(LabelledRecording recording) {
        String label = requireNonNullElse(recording.labels().diagnosis(), "unlabelled");
        if (this == LUNG) {
            return Stream.of(recording).filter(any -> DISEASES.contains(label));
        }
        Path audio = recording.audio();
        boolean noisy = Words.fold(FileNames.of(audio.getParent()) + FileNames.of(audio))
                .contains("noisy");
        return Stream.of(recording.with(Labels.ofDiagnosis(noisy ? "noisy-" + label : label)))
                .filter(any -> recording.device().equals("pascal-b"));
    }
}
