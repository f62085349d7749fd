package org.auscult.learn.network;

import static java.util.Objects.requireNonNullElse;

import ai.djl.ndarray.NDArray;
import ai.djl.nn.Parameter;
import ai.djl.training.optimizer.Optimizer;
import ai.djl.training.tracker.Tracker;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Gradient descent on some of a network's parameters. */
final class GradientDescent {

    private static final double WARM_UP_SHARE = 0.05;
    private static final double USUAL_WEIGHT_DECAY = 0.05;

    private final List<Parameter> parameters;
    private final Function<Parameter, Optimizer> optimizers;

    private final boolean limited;

    private GradientDescent(List<Parameter> parameters, Function<Parameter, Optimizer> optimizers, boolean limited) {
        this.limited = limited;
        this.parameters =
                parameters.stream().filter(Parameter::requiresGradient).toList();
        this.optimizers = optimizers;
    }

    static GradientDescent of(List<Parameter> parameters, Schedule schedule, int totalSteps) {
        Tracker rate = schedule.method().keepsItsRate()
                ? Tracker.fixed((float) schedule.learningRate())
                : rising(schedule.learningRate(), totalSteps);
        return switch (schedule.method()) {
            case ADAM, CONSTANT_ADAM ->
                adam(parameters, rate, requireNonNullElse(schedule.weightDecay(), USUAL_WEIGHT_DECAY));
            case SGD, CONSTANT_SGD -> {
                List<Parameter> lastTwoLayers = parameters.subList(parameters.size() - 4, parameters.size());
                Optimizer plain = sgd(rate, 0);
                Optimizer penalised = sgd(rate, 2 * 0.001f);
                yield new GradientDescent(
                        parameters, parameter -> lastTwoLayers.contains(parameter) ? penalised : plain, true);
            }
        };
    }

    static GradientDescent adam(List<Parameter> parameters, Tracker rate, double weightDecay) {
        Optimizer adam = Optimizer.adamW()
                .optLearningRateTracker(rate)
                .optWeightDecays((float) weightDecay)
                .build();
        return new GradientDescent(parameters, parameter -> adam, false);
    }

    /** Takes one step down the loss, and returns the loss before it. */
    float step(Supplier<NDArray> loss) {
        float value = Torch.backward(loss);
        for (Parameter parameter : parameters) {
            try (NDArray gradient = parameter.getArray().getGradient()) {
                if (limited) {
                    limitLength(gradient);
                }
                optimizers.apply(parameter).update(parameter.getId(), parameter.getArray(), gradient);
            }
        }
        return value;
    }

    /** One large early step of plain descent can switch every unit off. DJL's own clipping has no lower bound. */
    private static void limitLength(NDArray gradient) {
        try (NDArray length = gradient.norm()) {
            gradient.divi(Math.max(1, length.getFloat()));
        }
    }

    private static Optimizer sgd(Tracker rate, float weightDecay) {
        return Optimizer.sgd()
                .setLearningRateTracker(rate)
                .optMomentum(0.9f)
                .optWeightDecays(weightDecay)
                .build();
    }

    private static Tracker rising(double peak, int totalSteps) {
        return step -> {
            double progress = Math.min(1, (step + 1.0) / totalSteps);
            double cosine = 0.02 + 0.49 * (1 + Math.cos(Math.PI * progress));
            return (float) (peak * Math.min(1, progress / WARM_UP_SHARE) * cosine);
        };
    }
}
