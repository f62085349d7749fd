package org.auscult.sound.feature;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.ml.clustering.DoublePoint;
import org.apache.commons.math3.ml.clustering.KMeansPlusPlusClusterer;
import org.apache.commons.math3.ml.distance.EuclideanDistance;
import org.apache.commons.math3.random.JDKRandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * Groups of recordings with a like {@link RecordingChannel}, found by k-means without any label. They stand in for the
 * device where nobody named it.
 *
 * @param spreads by which each measure is divided
 */
public record ChannelKinds(double[] spreads, double[][] centres) {
    private static final int RECORDINGS_PER_KIND = 12;
    private static final int MOST_KINDS = 48;
    private static final int MOST_ROUNDS = 30;

    /** A measure that is the same for all must not be amplified: 1 dB, or a tenth of a length or bandwidth, says nothing. */
    private static final double[] LEAST_SPREADS = {1, 0.1, 0.1, 1, 1, 1, 1, 1};

    public static ChannelKinds of(List<double[]> channels) {
        double[] spreads = IntStream.range(0, LEAST_SPREADS.length)
                .mapToDouble(at -> Math.max(
                        LEAST_SPREADS[at],
                        channels.isEmpty()
                                ? 0
                                : Math.sqrt(StatUtils.variance(channels.stream()
                                        .mapToDouble(one -> one[at])
                                        .toArray()))))
                .toArray();
        List<DoublePoint> points = channels.stream()
                .map(one -> new DoublePoint(MathArrays.ebeDivide(one, spreads)))
                .distinct()
                .toList();
        int kinds = Math.min(points.size(), Math.clamp(channels.size() / RECORDINGS_PER_KIND, 2, MOST_KINDS));
        if (kinds == 0) {
            return new ChannelKinds(spreads, new double[0][]);
        }
        var kMeans = new KMeansPlusPlusClusterer<DoublePoint>(
                kinds, MOST_ROUNDS, new EuclideanDistance(), new JDKRandomGenerator(1));
        return new ChannelKinds(
                spreads,
                kMeans.cluster(points).stream()
                        .map(kind -> kind.getCenter().getPoint())
                        .toArray(double[][]::new));
    }

    /** The number of the nearest group, from 1. */
    public int kindOf(double[] channel) {
        double[] point = MathArrays.ebeDivide(channel, spreads);
        return 1
                + IntStream.range(0, centres.length)
                        .boxed()
                        .min(Comparator.comparingDouble(kind -> MathArrays.distance(centres[kind], point)))
                        .orElse(0);
    }
}
