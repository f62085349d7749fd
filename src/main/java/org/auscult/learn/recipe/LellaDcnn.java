package org.auscult.learn.recipe;

import static org.auscult.learn.network.Layers.dense;
import static org.auscult.learn.network.Layers.stack;
import static org.auscult.sound.augment.Augmentations.background;
import static org.auscult.sound.augment.Augmentations.pitchShift;
import static org.auscult.sound.augment.Augmentations.rangeCompression;
import static org.auscult.sound.augment.Augmentations.timeStretch;

import com.google.auto.service.AutoService;
import java.util.List;
import org.auscult.learn.network.Schedule;
import org.auscult.learn.recipe.Plan.Pretraining;
import org.auscult.sound.augment.Augmentation;
import org.auscult.sound.feature.Feature;
import org.auscult.sound.feature.FeatureSettings;

/** Lella and Pja, Alexandria Eng. J. 2021: one network on denoised log-mel, GFCC and IMFCC. */
@AutoService(Recipe.class)
public final class LellaDcnn implements Recipe {

    private static final FrontEnd THREE_CHANNELS =
            new FrontEnd(Feature.CEPSTRAL_STACK, new FeatureSettings(8000, 512, 157, 64, 64), 5, 128);

    @Override
    public String name() {
        return "lella-dcnn";
    }

    @Override
    public List<String> variants() {
        return List.of("standard", "paper");
    }

    @Override
    public Plan plan(String variant) {
        Augmentation augmentation = Augmentation.oneOf(
                Augmentation.none(),
                timeStretch(0.80, 0.94, 1.06, 1.24),
                pitchShift(-3.5, -2.5, -2, -1, 1, 2, 2.5, 3.5),
                rangeCompression(2, 4, 8),
                background(0.1, 0.5));
        boolean asPublished = variant.equals("paper");
        Network dcnn = new Network(
                "dcnn",
                size -> stack(FdcFusion.fdc1(size), dense(size.classes())),
                asPublished
                        ? new Schedule(Schedule.Method.CONSTANT_SGD, 0.01, 100, 100, 100)
                        : new Schedule(Schedule.Method.SGD, 0.01, 100, 50, 10));
        return new Plan(
                asPublished ? THREE_CHANNELS.keepingLevel() : THREE_CHANNELS,
                augmentation,
                new Pretraining.Denoising(background(0.1, 0.5)),
                List.of(dcnn),
                asPublished ? Plan.Balance.AS_RECORDED : Plan.Balance.EQUAL);
    }
}
