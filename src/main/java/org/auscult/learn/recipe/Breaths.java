package org.auscult.learn.recipe;

import static org.auscult.learn.network.Layers.batchNorm;
import static org.auscult.learn.network.Layers.conv1d;
import static org.auscult.learn.network.Layers.dense;
import static org.auscult.learn.network.Layers.dilatedResiduals;
import static org.auscult.learn.network.Layers.dropout;
import static org.auscult.learn.network.Layers.imageToSignal;
import static org.auscult.learn.network.Layers.paddedConv2d;
import static org.auscult.learn.network.Layers.relu;
import static org.auscult.learn.network.Layers.signalToSequence;
import static org.auscult.learn.network.Layers.stack;
import static org.auscult.learn.network.Layers.stridedConv2d;
import static org.auscult.sound.augment.Augmentations.background;
import static org.auscult.sound.augment.Augmentations.bandLimit;
import static org.auscult.sound.augment.Augmentations.frequencyResponse;
import static org.auscult.sound.augment.Augmentations.hum;
import static org.auscult.sound.augment.Augmentations.noise;
import static org.auscult.sound.augment.Augmentations.speed;

import ai.djl.nn.Block;
import com.google.auto.service.AutoService;
import java.util.List;
import org.auscult.learn.data.Target;
import org.auscult.learn.network.Schedule;
import org.auscult.sound.augment.Augmentation;
import org.auscult.sound.feature.Feature;
import org.auscult.sound.feature.FeatureSettings;

/** Auscult's network for lungs: it answers every 64 ms, from 4 s of sound around it. */
@AutoService(Recipe.class)
public final class Breaths implements Recipe {

    /** Windows of 64 and 8 ms, in 192 frames. */
    private static final FrontEnd RISE_AND_CREST =
            new FrontEnd(Feature.RISE_AND_CREST, new FeatureSettings(4000, 256, 128, 64, 64), 6.144, 0);

    @Override
    public String name() {
        return "breaths";
    }

    @Override
    public boolean marks(Target target) {
        return target == Target.BREATHS;
    }

    @Override
    public Plan plan(String variant) {
        // No time shift: the labels of each step could not follow it.
        Augmentation augmentation = speed(0.85, 1.18)
                .withChance(0.7)
                .then(background(0.1, 0.37).withChance(0.3))
                .then(hum(0.005, 0.3).withChance(0.1))
                .then(frequencyResponse(12).withChance(0.3))
                .then(bandLimit().withChance(0.35))
                .then(noise(0.0001, 0.005).withChance(0.25));
        Schedule schedule = Schedule.adam(3e-3, 16, 30).withPatience(30);
        return new Plan(RISE_AND_CREST, augmentation, List.of(new Network("cnn-tcn", Breaths::layers, schedule)));
    }

    /** Strides stand in for pooling, since the first layers' large images take most of the time on a CPU. */
    private static Block layers(Size size) {
        int channels = size.of(64);
        return stack(
                stack(stridedConv2d(size.of(16), 3, 2, 1), batchNorm(), relu()),
                stack(stridedConv2d(size.of(32), 3, 2, 2), batchNorm(), relu()),
                stack(paddedConv2d(size.of(32), 3), batchNorm(), relu()),
                stack(stridedConv2d(size.of(48), 3, 2, 1), batchNorm(), relu()),
                stack(imageToSignal(), dropout(0.1)),
                stack(conv1d(channels, 1), batchNorm(), relu()),
                dilatedResiduals(channels, 1, 2, 4, 8, 16, 1),
                signalToSequence(),
                dense(size.classes()));
    }
}
