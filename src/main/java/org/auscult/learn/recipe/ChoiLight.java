package org.auscult.learn.recipe;

import static org.auscult.learn.network.Layers.batchNorm;
import static org.auscult.learn.network.Layers.biGru;
import static org.auscult.learn.network.Layers.dense;
import static org.auscult.learn.network.Layers.flatten;
import static org.auscult.learn.network.Layers.globalAverage;
import static org.auscult.learn.network.Layers.joined;
import static org.auscult.learn.network.Layers.maxPool2d;
import static org.auscult.learn.network.Layers.paddedConv2d;
import static org.auscult.learn.network.Layers.relu;
import static org.auscult.learn.network.Layers.separableConv2d;
import static org.auscult.learn.network.Layers.spatialDropout;
import static org.auscult.learn.network.Layers.stack;
import static org.auscult.learn.network.Layers.unchanged;
import static org.auscult.learn.network.Layers.vectorToSequence;

import ai.djl.nn.Block;
import com.google.auto.service.AutoService;
import java.util.List;
import org.auscult.learn.network.Schedule;
import org.auscult.sound.augment.Augmentation;
import org.auscult.sound.feature.Feature;
import org.auscult.sound.feature.FeatureSettings;

/** Choi et al., IEEE Access 2022: convolutions and densely connected BiGRUs on three filtered copies of the sound. */
@AutoService(Recipe.class)
public final class ChoiLight implements Recipe {

    private static final FrontEnd MFCC_STACK =
            new FrontEnd(Feature.MFCC_STACK, new FeatureSettings(4000, 256, 64, 64, 13), 5, 0);

    @Override
    public String name() {
        return "choi-light";
    }

    @Override
    public List<String> variants() {
        return List.of("cnn-bigru-light", "cnn-bigru", "paper");
    }

    @Override
    public Plan plan(String variant) {
        boolean light = !variant.equals("cnn-bigru");
        Schedule schedule = variant.equals("paper") ? Schedule.constantAdam(3e-4, 8, 1000) : Schedule.adam(3e-4, 8, 30);
        Network network = new Network(light ? "cnn-bigru-light" : "cnn-bigru", size -> layers(size, light), schedule);
        return variant.equals("paper")
                ? new Plan(MFCC_STACK.keepingLevel(), Augmentation.none(), List.of(network))
                        .with(Plan.Balance.AS_RECORDED)
                : new Plan(MFCC_STACK, Augmentation.none(), List.of(network));
    }

    private static Block layers(Size size, boolean light) {
        return stack(
                stack(paddedConv2d(size.of(64), 3), batchNorm(), relu()),
                convolution(size.of(64), size.of(64), light),
                stack(maxPool2d(2, 2), spatialDropout(0.05)),
                convolution(size.of(64), size.of(128), light),
                convolution(size.of(128), size.of(128), light),
                stack(maxPool2d(2, 2), spatialDropout(0.1)),
                convolution(size.of(128), size.of(256), light),
                stack(globalAverage(), vectorToSequence()),
                biGru(size.of(32)),
                joined(unchanged(), biGru(size.of(64))),
                joined(unchanged(), biGru(size.of(128))),
                stack(dense(size.of(64)), relu(), flatten()),
                dense(size.classes()));
    }

    private static Block convolution(int channels, int filters, boolean light) {
        return stack(light ? separableConv2d(channels, filters, 3) : paddedConv2d(filters, 3), batchNorm(), relu());
    }
}
