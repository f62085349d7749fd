package org.auscult.learn.recipe;

import static org.auscult.learn.network.Layers.batchNorm;
import static org.auscult.learn.network.Layers.conv1d;
import static org.auscult.learn.network.Layers.dense;
import static org.auscult.learn.network.Layers.dilatedResiduals;
import static org.auscult.learn.network.Layers.imageToSignal;
import static org.auscult.learn.network.Layers.relu;
import static org.auscult.learn.network.Layers.signalToSequence;
import static org.auscult.learn.network.Layers.stack;
import static org.auscult.sound.augment.Augmentations.bandLimit;
import static org.auscult.sound.augment.Augmentations.frequencyResponse;
import static org.auscult.sound.augment.Augmentations.hum;
import static org.auscult.sound.augment.Augmentations.noise;
import static org.auscult.sound.augment.Augmentations.noiseGate;
import static org.auscult.sound.augment.Augmentations.rumble;
import static org.auscult.sound.augment.Augmentations.speed;

import ai.djl.nn.Block;
import com.google.auto.service.AutoService;
import java.util.List;
import org.auscult.learn.data.Target;
import org.auscult.learn.network.Schedule;
import org.auscult.sound.augment.Augmentation;
import org.auscult.sound.feature.Feature;
import org.auscult.sound.feature.FeatureSettings;

/** Auscult's network for hearts: residual dilated convolutions that answer every 20 ms, from 3 s of sound around it. */
@AutoService(Recipe.class)
public final class Beats implements Recipe {
    /** Windows of 50 ms, from 20 to 800 Hz. */
    private static final FrontEnd SPECTROGRAM =
            new FrontEnd(Feature.STANDARDISED_SPECTROGRAM, new FeatureSettings(2000, 100, 40, 40, 40), 6, 0);

    @Override
    public String name() {
        return "beats";
    }

    @Override
    public boolean marks(Target target) {
        return target == Target.SEGMENTS;
    }

    @Override
    public Plan plan(String variant) {
        // No time shift: the labels of each step could not follow it.
        Augmentation augmentation = speed(0.8, 1.2)
                .then(frequencyResponse(12).withChance(0.7))
                .then(bandLimit().withChance(0.45))
                .then(rumble(0.02, 1).withChance(0.3))
                .then(hum(0.005, 0.2).withChance(0.05))
                .then(noise(0.0001, 0.004).withChance(0.3))
                .then(noiseGate().withChance(0.06));
        Schedule schedule = Schedule.adam(3e-3, 16, 30).withPatience(30);
        return new Plan(SPECTROGRAM, augmentation, List.of(new Network("tcn", Beats::layers, schedule)));
    }

    private static Block layers(Size size) {
        int channels = size.of(64);
        return stack(
                imageToSignal(),
                stack(conv1d(channels, 3), batchNorm(), relu()),
                dilatedResiduals(channels, 1, 2, 4, 8, 16, 32),
                dilatedResiduals(channels, 1, 2, 4, 8),
                signalToSequence(),
                dense(size.classes()));
    }
}
