package org.auscult.learn.output;

import ai.djl.ndarray.NDArray;
import java.util.Arrays;
import java.util.List;
import org.auscult.learn.Probabilities;
import org.auscult.learn.data.Example;
import org.auscult.learn.network.Sample;
import org.auscult.sound.Quality;

/**
 * What a network says of a recording's quality, from the last channels of its logits. The same layers find the disease,
 * so they do not take an ill chest for a poor recording.
 *
 * @param probabilities in the order of {@link #VERDICTS}
 */
public record HeardQuality(double[] probabilities) {
    static final List<Quality> VERDICTS = List.of(
            Quality.OK, Quality.POOR_CONTACT, Quality.HEART_SOUND, Quality.CRYING, Quality.SPEECH, Quality.NOISY);

    public static final int CHANNELS = VERDICTS.size();

    private static final double ONLY_HEART = 0.7;

    /** From the mean logits, so that a moment of noise does not decide. */
    static HeardQuality of(List<double[]> timeline) {
        double[] mean = Probabilities.mean(timeline);
        return new HeardQuality(Probabilities.softmax(Arrays.copyOfRange(mean, mean.length - CHANNELS, mean.length)));
    }

    /** A sample's answer, with the example's quality at its end. */
    static float[] appendedTo(float[] answer, Example example) {
        float[] longer = Arrays.copyOf(answer, answer.length + CHANNELS);
        longer[answer.length + VERDICTS.indexOf(example.labelledQuality())] = 1;
        return longer;
    }

    /** @param logits these channels alone, by sample and step */
    static NDArray loss(NDArray logits, List<Sample> samples) {
        float[][] answers = samples.stream()
                .map(Sample::answer)
                .map(answer -> Arrays.copyOfRange(answer, answer.length - CHANNELS, answer.length))
                .toArray(float[][]::new);
        return logits.mean(new int[] {1})
                .logSoftmax(1)
                .mul(logits.getManager().create(answers))
                .sum()
                .div(-samples.size());
    }

    /** The probability that anything is wrong with the recording. A lung with an audible heart is a lung. */
    public double fault() {
        double heart = of(Quality.HEART_SOUND);
        return 1 - of(Quality.OK) - (heart < ONLY_HEART ? heart : 0);
    }

    /** The probability that it holds no body. Crying was learned without a chest behind it, and music often sounds like it. */
    public double noBody() {
        return of(Quality.SPEECH) + of(Quality.NOISY) + of(Quality.CRYING);
    }

    /** Why it is declined, if it is. */
    public Quality cause() {
        return of(Quality.SPEECH) > noBody() / 2 ? Quality.SPEECH : Quality.NOISY;
    }

    /** Why it is doubted, if it is. */
    public Quality doubt() {
        if (of(Quality.HEART_SOUND) >= ONLY_HEART) {
            return Quality.HEART_SOUND;
        }
        return of(Quality.CRYING) > fault() / 2 ? Quality.CRYING : Quality.POOR_CONTACT;
    }

    private double of(Quality verdict) {
        return probabilities[VERDICTS.indexOf(verdict)];
    }
}
