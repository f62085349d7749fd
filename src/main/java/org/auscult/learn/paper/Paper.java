package org.auscult.learn.paper;

import java.util.List;
import org.auscult.corpus.Corpus;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.UnreadableCorpusException;
import org.auscult.corpus.paper.TariqDataset;
import org.auscult.corpus.paper.WallDataset;
import org.auscult.learn.data.SplitUnit;
import org.auscult.learn.evaluation.Metric;
import org.auscult.learn.model.Task;
import org.auscult.learn.network.Schedule;
import org.auscult.learn.training.Origin;

/** A published system. */
public enum Paper {
    WALL,
    TARIQ,
    CHOI,
    LELLA;

    /** The coughs of the other channel are nearly all of one class. */
    private static final String ONE_CHANNEL = "call-center";

    /** The paper's experiment on this dataset: with its own choice of recordings if it used the set, and else with all. */
    public Experiment on(Corpus corpus) throws UnreadableCorpusException {
        List<Corpus> all = List.of(corpus);
        boolean icbhi = corpus.layout().equals("icbhi");
        return switch (this) {
            case WALL ->
                new Experiment(
                        this,
                        "Wall et al. 2022",
                        SplitUnit.SEGMENT,
                        Task.LUNG_DISEASE,
                        icbhi ? WallDataset.D1.select(all) : all,
                        Metric.ICBHI_SCORE,
                        0.9766,
                        new Experiment.Shortened(
                                new Origin.Scratch("wall-ensemble", "paper-4khz", 0.5, 1, null, null),
                                any -> adam(1.5e-3, 32, 15),
                                2048,
                                512));
            case TARIQ -> {
                boolean hearts = corpus.layout().equals("pascal");
                yield new Experiment(
                        this,
                        "Tariq et al. 2022, " + (hearts ? "hearts" : "lungs"),
                        SplitUnit.COPY,
                        hearts ? Task.HEART : Task.LUNG_DISEASE,
                        hearts ? TariqDataset.HEART.select(all) : icbhi ? TariqDataset.LUNG.select(all) : all,
                        Metric.ACCURACY,
                        hearts ? 0.97 : 0.991,
                        new Experiment.Shortened(
                                new Origin.Scratch("fdc-fusion", fullVariant(), 0.5, 1, null, null),
                                Paper::ofTariq,
                                hearts ? 8192 : 3072,
                                640));
            }
            case CHOI ->
                new Experiment(
                        this,
                        "Choi et al. 2022",
                        SplitUnit.SEGMENT,
                        Task.LUNG_DISEASE,
                        icbhi ? WallDataset.D1.select(all) : all,
                        Metric.ACCURACY,
                        0.923,
                        new Experiment.Shortened(
                                new Origin.Scratch("choi-light", fullVariant(), 0.25, 1, null, null),
                                any -> adam(3e-3, 16, 15),
                                2048,
                                512));
            case LELLA ->
                new Experiment(
                        this,
                        "Lella and Pja 2021",
                        SplitUnit.COPY,
                        Task.COUGH,
                        List.of(ofOneChannel(corpus)),
                        Metric.ACCURACY,
                        0.9545,
                        new Experiment.Shortened(
                                new Origin.Scratch("lella-dcnn", fullVariant(), 1, 1, null, null),
                                any -> new Schedule(Schedule.Method.SGD, 0.01, 32, 12, 12),
                                1024,
                                1024));
        };
    }

    String fullVariant() {
        return this == TARIQ ? "paper-spectrogram" : "paper";
    }

    /** Whether the tested networks learn from the validation part too. Tariq et al. keep theirs apart. */
    boolean learnsFromValidation() {
        return this != TARIQ;
    }

    /** Only fdc-3 has batch norm, which bears a higher rate. The fusion starts from trained branches. */
    private static Schedule ofTariq(String network) {
        return switch (network) {
            case "fdc-3" -> adam(3e-3, 32, 6);
            case "fdc-fs" -> adam(1e-3, 32, 3);
            default -> adam(1e-3, 32, 6);
        };
    }

    private static Schedule adam(double learningRate, int batch, int epochs) {
        return Schedule.adam(learningRate, batch, epochs).withPatience(epochs);
    }

    private static Corpus ofOneChannel(Corpus corpus) {
        List<LabelledRecording> own = corpus.recordings().stream()
                .filter(one -> one.device().equals(ONE_CHANNEL))
                .toList();
        return own.isEmpty() ? corpus : corpus.with(own);
    }
}
