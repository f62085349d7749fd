package org.auscult.learn.recipe;

import static org.auscult.learn.network.Layers.batchNorm;
import static org.auscult.learn.network.Layers.biGru;
import static org.auscult.learn.network.Layers.conv1d;
import static org.auscult.learn.network.Layers.dense;
import static org.auscult.learn.network.Layers.dropout;
import static org.auscult.learn.network.Layers.imageToSignal;
import static org.auscult.learn.network.Layers.joined;
import static org.auscult.learn.network.Layers.relu;
import static org.auscult.learn.network.Layers.signalToSequence;
import static org.auscult.learn.network.Layers.stack;
import static org.auscult.learn.network.Layers.stridedConv2d;
import static org.auscult.learn.network.Layers.unchanged;
import static org.auscult.sound.augment.Augmentations.background;
import static org.auscult.sound.augment.Augmentations.bandLimit;
import static org.auscult.sound.augment.Augmentations.frequencyResponse;
import static org.auscult.sound.augment.Augmentations.noise;
import static org.auscult.sound.augment.Augmentations.speed;

import ai.djl.nn.Block;
import com.google.auto.service.AutoService;
import java.util.List;
import org.auscult.learn.network.Schedule;
import org.auscult.sound.augment.Augmentation;
import org.auscult.sound.feature.Feature;
import org.auscult.sound.feature.FeatureSettings;

/** Auscult's own network, which gives a probability every 64 ms and so can say where a sound is. */
@AutoService(Recipe.class)
public final class Findings implements Recipe {

    private static final FrontEnd CONTRASTS =
            new FrontEnd(Feature.CONTRASTS, new FeatureSettings(4000, 256, 64, 64, 64), 8, 0);

    @Override
    public String name() {
        return "findings";
    }

    @Override
    public Plan plan(String variant) {
        // No time shift: the labels of each step could not follow it.
        Augmentation augmentation = speed(0.85, 1.18)
                .withChance(0.6)
                .then(background(0.1, 0.45).withChance(0.35))
                .then(frequencyResponse(12).withChance(0.6))
                .then(bandLimit().withChance(0.3))
                .then(noise(0.0001, 0.005).withChance(0.25));
        Schedule schedule = Schedule.adam(3e-3, 16, 30).withPatience(10);
        return new Plan(CONTRASTS, augmentation, List.of(new Network("crnn", Findings::layers, schedule)));
    }

    /** Strides stand in for pooling, since the first layers' large images take most of the time on a CPU. */
    private static Block layers(Size size) {
        return stack(
                stack(stridedConv2d(size.of(16), 5, 2, 2), batchNorm(), relu()),
                stack(stridedConv2d(size.of(32), 3, 2, 1), batchNorm(), relu()),
                stack(stridedConv2d(size.of(48), 3, 2, 2), batchNorm(), relu()),
                stack(stridedConv2d(size.of(64), 3, 2, 1), batchNorm(), relu()),
                stack(imageToSignal(), dropout(0.2)),
                stack(conv1d(size.of(96), 3), batchNorm(), relu()),
                signalToSequence(),
                joined(unchanged(), biGru(size.of(48))),
                dropout(0.2),
                dense(size.classes()));
    }
}
