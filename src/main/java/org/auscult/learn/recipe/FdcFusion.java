package org.auscult.learn.recipe;

import static org.auscult.learn.network.Layers.batchNorm;
import static org.auscult.learn.network.Layers.conv2d;
import static org.auscult.learn.network.Layers.dense;
import static org.auscult.learn.network.Layers.dropout;
import static org.auscult.learn.network.Layers.flatten;
import static org.auscult.learn.network.Layers.globalAverage;
import static org.auscult.learn.network.Layers.glorot;
import static org.auscult.learn.network.Layers.halveRoundingUp;
import static org.auscult.learn.network.Layers.joined;
import static org.auscult.learn.network.Layers.maxPool2d;
import static org.auscult.learn.network.Layers.paddedConv2d;
import static org.auscult.learn.network.Layers.relu;
import static org.auscult.learn.network.Layers.stack;
import static org.auscult.learn.network.Schedule.adam;
import static org.auscult.sound.augment.Augmentations.noise;
import static org.auscult.sound.augment.Augmentations.pitchShift;
import static org.auscult.sound.augment.Augmentations.timeStretch;

import ai.djl.nn.Block;
import com.google.auto.service.AutoService;
import java.util.List;
import java.util.function.Function;
import org.auscult.learn.network.Schedule;
import org.auscult.learn.recipe.Plan.Pretraining;
import org.auscult.sound.augment.Augmentation;
import org.auscult.sound.feature.Feature;
import org.auscult.sound.feature.FeatureSettings;

/** Tariq et al., Sensors 2022: three image networks, trained alone and then joined. The variant names the feature, after {@code paper-} for the paper's batch and epochs. */
@AutoService(Recipe.class)
public final class FdcFusion implements Recipe {

    /** This hop gives 128 frames in 3 s. */
    private static final int HOP = 94;

    /** Each row is scaled to the same spread, so further coefficients would fill the image with their noise. */
    private static final int COEFFICIENTS = 20;

    private static final String PAPER = "paper-";

    @Override
    public String name() {
        return "fdc-fusion";
    }

    @Override
    public List<String> variants() {
        return List.of("spectrogram", "mfcc", "chroma", "paper-spectrogram", "paper-mfcc", "paper-chroma");
    }

    @Override
    public Plan plan(String variant) {
        FrontEnd image = switch (variant.replace(PAPER, "")) {
            case "mfcc" -> image(Feature.MFCC, 512);
            case "chroma" -> image(Feature.CHROMA, 512);
            default -> image(Feature.LOG_SPECTROGRAM, 256);
        };
        Augmentation augmentation = Augmentation.oneOf(
                Augmentation.none(),
                noise(0.001, 0.005),
                timeStretch(0.5, 0.7, 1.2, 1.5),
                pitchShift(-3.5, -2.5, 2.5, 3.5));
        boolean asPublished = variant.startsWith(PAPER);
        Schedule published = Schedule.constantAdam(5e-4, 128, 30);
        Schedule alone = asPublished ? published : adam(5e-4, 32, 30);
        Pretraining branches = new Pretraining.Branches(List.of(
                branch("fdc-1", FdcFusion::fdc1, alone),
                branch("fdc-2", FdcFusion::fdc2, alone),
                branch("fdc-3", FdcFusion::fdc3, alone)));
        Network fusion = new Network("fdc-fs", FdcFusion::fused, asPublished ? published : adam(5e-4, 32, 20));
        return new Plan(
                asPublished ? image.keepingLevel() : image,
                augmentation,
                branches,
                List.of(fusion),
                asPublished ? Plan.Balance.AS_RECORDED : Plan.Balance.EQUAL);
    }

    private static FrontEnd image(Feature feature, int fft) {
        return new FrontEnd(feature, new FeatureSettings(4000, fft, HOP, 128, COEFFICIENTS), 3, 128);
    }

    private static Network branch(String name, Function<Size, Block> features, Schedule schedule) {
        return new Network(name, size -> glorot(stack(features.apply(size), dense(size.classes()))), schedule);
    }

    private static Block fused(Size size) {
        return glorot(stack(joined(fdc1(size), fdc2(size), fdc3(size)), dense(size.classes())));
    }

    /** Table 2. Lella and Pja use the same layers. */
    static Block fdc1(Size size) {
        return stack(
                stack(conv2d(size.of(24), 5), maxPool2d(4, 2), relu()),
                stack(conv2d(size.of(48), 5), maxPool2d(4, 2), relu()),
                stack(conv2d(size.of(48), 5), relu()),
                stack(flatten(), dropout(0.5)),
                stack(dense(size.of(64)), relu(), dropout(0.5)));
    }

    /** Table 3. */
    private static Block fdc2(Size size) {
        return stack(
                stack(conv2d(size.of(32), 3), maxPool2d(4, 2), relu()),
                stack(conv2d(size.of(64), 3), maxPool2d(4, 2), relu()),
                stack(flatten(), dropout(0.5)),
                stack(dense(size.of(64)), relu(), dropout(0.5)));
    }

    /** Table 4. */
    private static Block fdc3(Size size) {
        return stack(
                twoConvolutions(size.of(32)),
                twoConvolutions(size.of(64)),
                twoConvolutions(size.of(64)),
                twoConvolutions(size.of(128)),
                globalAverage());
    }

    private static Block twoConvolutions(int filters) {
        return stack(
                stack(paddedConv2d(filters, 3), relu(), batchNorm()),
                stack(conv2d(filters, 3), relu(), batchNorm()),
                halveRoundingUp(),
                dropout(0.25));
    }
}
