package org.auscult.learn.recipe;

import static org.auscult.learn.network.Layers.dense;
import static org.auscult.learn.network.Layers.globalAverage;
import static org.auscult.learn.network.Layers.imageToSignal;
import static org.auscult.learn.network.Layers.stack;
import static org.auscult.sound.augment.Augmentations.timeShift;

import com.google.auto.service.AutoService;
import java.util.List;
import org.auscult.learn.network.Schedule;

/** Logistic regression on statistics of the MFCC: the baseline that a network must beat to be worth its cost. */
@AutoService(Recipe.class)
public final class Linear implements Recipe {

    @Override
    public String name() {
        return "linear";
    }

    @Override
    public Plan plan(String variant) {
        Network network = new Network(
                "linear",
                size -> stack(imageToSignal(), globalAverage(), dense(size.classes())),
                Schedule.adam(1e-2, 32, 10).withPatience(10).withWeightDecay(1));
        return new Plan(WallEnsemble.MFCC_WITH_SUMMARY, timeShift(0.5), List.of(network))
                .with(Plan.Balance.WITHIN_DEVICE);
    }
}
