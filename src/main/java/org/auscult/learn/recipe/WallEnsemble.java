package org.auscult.learn.recipe;

import static org.auscult.learn.network.Layers.attention;
import static org.auscult.learn.network.Layers.attentionSummary;
import static org.auscult.learn.network.Layers.biGru;
import static org.auscult.learn.network.Layers.biLstm;
import static org.auscult.learn.network.Layers.conv1d;
import static org.auscult.learn.network.Layers.dense;
import static org.auscult.learn.network.Layers.dropout;
import static org.auscult.learn.network.Layers.globalAverage;
import static org.auscult.learn.network.Layers.gru;
import static org.auscult.learn.network.Layers.imageToSignal;
import static org.auscult.learn.network.Layers.lastStep;
import static org.auscult.learn.network.Layers.lstm;
import static org.auscult.learn.network.Layers.maxPool1d;
import static org.auscult.learn.network.Layers.relu;
import static org.auscult.learn.network.Layers.signalToSequence;
import static org.auscult.learn.network.Layers.stack;
import static org.auscult.learn.network.Schedule.adam;
import static org.auscult.sound.augment.Augmentations.noise;
import static org.auscult.sound.augment.Augmentations.pitchShift;
import static org.auscult.sound.augment.Augmentations.timeShift;

import ai.djl.nn.Block;
import com.google.auto.service.AutoService;
import java.util.Collections;
import java.util.List;
import org.auscult.learn.network.Schedule;
import org.auscult.sound.augment.Augmentation;
import org.auscult.sound.feature.Feature;
import org.auscult.sound.feature.FeatureSettings;

/** Wall et al., Sensors 2022: four networks on MFCC, and a soft vote. Variants d1 to d5 have the paper's optima, and {@code paper} also its frames. */
@AutoService(Recipe.class)
public final class WallEnsemble implements Recipe {

    private static final FrontEnd MFCC = new FrontEnd(Feature.MFCC, new FeatureSettings(4000, 256, 128, 48, 24), 5, 0);

    private static final String PAPER = "paper";
    private static final String PAPER_4_KHZ = "paper-4khz";
    private static final String WITHIN_DEVICE = "within-device";
    private static final String WITH_FINDINGS = "with-findings";

    static final FrontEnd MFCC_WITH_SUMMARY =
            new FrontEnd(Feature.MFCC_WITH_SUMMARY, new FeatureSettings(4000, 256, 128, 48, 20), 9, 0);

    /** A disease has a few dozen patients, so the decay is strong. */
    private static final Schedule FEW_PATIENTS =
            adam(3e-3, 32, 10).withPatience(10).withWeightDecay(1.2);

    /** A third of the frames, for a reproduction in minutes. */
    private static final FrontEnd PAPER_MFCC_4_KHZ =
            new FrontEnd(Feature.MFCC, new FeatureSettings(4000, 512, 256, 128, 40), 3, 0).keepingLevel();

    /** The paper takes librosa's FFT and hop, so the rate and the bands are librosa's too. */
    private static final FrontEnd PAPER_MFCC =
            new FrontEnd(Feature.MFCC, new FeatureSettings(22_050, 2048, 512, 128, 40), 3, 0).keepingLevel();

    @Override
    public String name() {
        return "wall-ensemble";
    }

    @Override
    public List<String> variants() {
        return List.of("standard", "d1", "d2", "d3", "d4", "d5", PAPER, PAPER_4_KHZ, WITHIN_DEVICE, WITH_FINDINGS);
    }

    @Override
    public Plan plan(String variant) {
        FrontEnd frontEnd = switch (variant) {
            case PAPER -> PAPER_MFCC;
            case PAPER_4_KHZ -> PAPER_MFCC_4_KHZ;
            case WITHIN_DEVICE, WITH_FINDINGS -> MFCC_WITH_SUMMARY;
            default -> MFCC;
        };
        List<Schedule> schedules = schedules(variant);
        var plan = new Plan(
                frontEnd,
                augmentation(variant),
                List.of(
                        new Network("a-crnn", WallEnsemble::aCrnn, schedules.get(0)),
                        new Network("a-bilstm", WallEnsemble::aBiLstm, schedules.get(1)),
                        new Network("a-bigru", WallEnsemble::aBiGru, schedules.get(2)),
                        new Network("cnn-1d", WallEnsemble::cnn, schedules.get(3))));
        return switch (variant) {
            case WITHIN_DEVICE -> plan.with(Plan.Balance.WITHIN_DEVICE);
            case WITH_FINDINGS -> plan.with(Plan.Balance.WITHIN_DEVICE).after(new Plan.Pretraining.Findings());
            default -> plan;
        };
    }

    private static Augmentation augmentation(String variant) {
        Augmentation changes = pitchShift(-2, -1, 1, 2)
                .withChance(0.3)
                .then(timeShift(0.5).withChance(0.3))
                .then(noise(0.0003, 0.01).withChance(0.3));
        return switch (variant) {
            // Noise and a shifted pitch would change the very statistics that the summary holds.
            case WITHIN_DEVICE, WITH_FINDINGS -> timeShift(0.5);
            // The paper keeps every original beside its changed copies.
            case PAPER, PAPER_4_KHZ -> changes.withChance(0.3);
            default -> changes;
        };
    }

    /** Tables 9 to 13. */
    private static List<Schedule> schedules(String variant) {
        return switch (variant) {
            case "d1" ->
                List.of(adam(159e-5, 128, 37), adam(95e-5, 128, 105), adam(193e-5, 128, 45), adam(19e-5, 128, 53));
            case PAPER, PAPER_4_KHZ ->
                schedules("d1").stream()
                        .map(d1 -> Schedule.constantAdam(d1.learningRate(), d1.batch(), d1.epochs())
                                .withPatience(d1.patience()))
                        .toList();
            case WITHIN_DEVICE, WITH_FINDINGS -> Collections.nCopies(4, FEW_PATIENTS);
            case "d2" -> List.of(adam(106e-6, 64, 26), adam(101e-6, 64, 15), adam(909e-5, 64, 16), adam(13e-5, 64, 23));
            case "d3" ->
                List.of(adam(143e-6, 512, 48), adam(99e-6, 512, 96), adam(187e-5, 512, 33), adam(122e-6, 512, 130));
            case "d4" ->
                List.of(adam(163e-6, 512, 48), adam(98e-6, 512, 96), adam(83e-5, 512, 33), adam(103e-6, 512, 130));
            case "d5" ->
                List.of(adam(157e-6, 128, 42), adam(197e-6, 128, 30), adam(192e-5, 128, 38), adam(83e-6, 128, 43));
            default -> List.of(adam(2e-3, 32, 20), adam(2e-3, 32, 20), adam(2e-3, 32, 20), adam(1e-3, 32, 20));
        };
    }

    private static Block aCrnn(Size size) {
        return stack(
                imageToSignal(),
                stack(conv1d(size.of(512), 3), relu()),
                stack(conv1d(size.of(256), 3), relu()),
                maxPool1d(2),
                signalToSequence(),
                biLstm(size.of(512)),
                attention(size.of(128)),
                stack(lstm(size.of(256)), lastStep()),
                stack(dense(size.of(128)), relu()),
                dense(size.classes()));
    }

    private static Block aBiLstm(Size size) {
        return attentive(size, biLstm(size.of(512)), lstm(size.of(256)));
    }

    private static Block aBiGru(Size size) {
        return attentive(size, biGru(size.of(512)), gru(size.of(256)));
    }

    private static Block attentive(Size size, Block bothWays, Block forwards) {
        return stack(
                imageToSignal(),
                signalToSequence(),
                bothWays,
                forwards,
                attentionSummary(size.of(128)),
                stack(dense(size.of(128)), relu()),
                dropout(0.6),
                stack(dense(size.of(64)), relu()),
                dense(size.classes()));
    }

    private static Block cnn(Size size) {
        return stack(
                imageToSignal(),
                threeConvolutions(size.of(128)),
                maxPool1d(2),
                threeConvolutions(size.of(256)),
                maxPool1d(2),
                stack(conv1d(size.of(512), 3), relu()),
                stack(conv1d(size.of(512), 1), relu()),
                conv1d(size.classes(), 1),
                globalAverage());
    }

    private static Block threeConvolutions(int filters) {
        return stack(conv1d(filters, 3), relu(), conv1d(filters, 3), relu(), conv1d(filters, 3), relu());
    }
}
