package org.auscult.lab.comparison;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.auscult.corpus.Corpus;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Side;
import org.auscult.learn.data.Dataset;
import org.auscult.learn.data.Split;
import org.auscult.learn.data.UnusableDataException;
import org.auscult.learn.evaluation.Baseline;
import org.auscult.learn.evaluation.NoAudioBaselines;
import org.auscult.learn.model.ModelBundle;
import org.jspecify.annotations.Nullable;

/** Scores {@link Baseline#CHANNEL} on a dataset version, having learned it from the version's training patients. */
final class ChannelGuess {
    /** Enough to learn the recorders from, and soon decoded. */
    private static final int MOST_RECORDINGS = 600;

    private ChannelGuess() {}

    /** Null if no training recording has one of the classes. */
    static @Nullable Double balancedAccuracy(
            ModelBundle model, List<Corpus> corpora, CommonClasses common, Set<LabelledRecording> tested) {
        List<LabelledRecording> training = corpora.stream()
                .flatMap(corpus -> corpus.recordings().stream())
                .filter(one -> one.side() != Side.TEST)
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(training, new Random(0));
        Set<LabelledRecording> sample = Set.copyOf(training.subList(0, Math.min(MOST_RECORDINGS, training.size())));
        try (Dataset learned = TestPredictions.load(model, only(sample, corpora), common);
                Dataset test = TestPredictions.load(model, only(tested, corpora), common)) {
            return NoAudioBaselines.learn(common.classes(), Split.usable(learned.examples()))
                    .balancedAccuracy(Baseline.CHANNEL, common.classes(), test.examples());
        } catch (UnusableDataException noTrainingPatients) {
            return null;
        }
    }

    private static List<Corpus> only(Set<LabelledRecording> kept, List<Corpus> corpora) {
        return corpora.stream()
                .map(corpus -> corpus.with(
                        corpus.recordings().stream().filter(kept::contains).toList()))
                .toList();
    }
}
