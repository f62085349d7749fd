package org.auscult.learn.model;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.auscult.learn.Probabilities;
import org.auscult.learn.network.Net;
import org.auscult.learn.network.TensorShape;
import org.auscult.learn.output.Output;
import org.auscult.sound.Sound;
import org.auscult.sound.feature.Extractor;
import org.auscult.sound.feature.FeatureMap;

/** A model's networks, loaded for inference. Threads may share one. */
public final class LoadedNetworks implements AutoCloseable {

    /** Bounds the memory that a long recording takes. */
    private static final int SEGMENTS_AT_ONCE = 16;

    private final Design design;
    private final Output output;
    private final Extractor extractor;
    private final Map<String, Net> nets = new LinkedHashMap<>();
    private final Map<String, Scaling> scalings = new HashMap<>();

    public LoadedNetworks(Design design, List<Member> members) {
        this.design = design;
        this.output = design.output();
        this.extractor = design.frontEnd().extractor();
        FeatureMap input = design.blank();
        try {
            for (Member member : members) {
                Net net = Net.forInference(design.layers(member.network(), input), input);
                nets.put(member.name(), net);
                net.load(member.weights());
                scalings.put(member.name(), requireNonNullElse(member.scaling(), design.scaling()));
            }
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /**
     * The sound must have the design's rate.
     *
     * @param findings see {@link FindingsInput}; empty unless the design takes them
     */
    public Logits run(Sound sound, float[] findings) {
        Windows segments = new Windows(sound, design.frontEnd().segmentLength());
        Map<String, double[]> members = new LinkedHashMap<>();
        List<List<double[]>> timelines = new ArrayList<>();
        double step = 0;
        for (Map.Entry<String, List<float[][]>> member :
                logits(segments, findings).entrySet()) {
            List<double[]> timeline = segments.timeline(member.getValue());
            timelines.add(timeline);
            step = segments.stepSeconds(member.getValue());
            members.put(member.getKey(), output.pool(member.getValue(), timeline));
        }
        List<double[]> mean = IntStream.range(0, timelines.getFirst().size())
                .mapToObj(at -> Probabilities.mean(
                        timelines.stream().map(timeline -> timeline.get(at)).toList()))
                .toList();
        return new Logits(members, mean, step);
    }

    /** By member. */
    Map<String, List<TensorShape>> tensors() {
        Map<String, List<TensorShape>> tensors = new LinkedHashMap<>();
        nets.forEach((name, net) -> tensors.put(name, net.tensors()));
        return tensors;
    }

    private Map<String, List<float[][]>> logits(Windows segments, float[] findings) {
        Map<String, List<float[][]>> logits = new LinkedHashMap<>();
        for (int from = 0; from < segments.count(); from += SEGMENTS_AT_ONCE) {
            List<FeatureMap> inputs = IntStream.range(from, Math.min(segments.count(), from + SEGMENTS_AT_ONCE))
                    .mapToObj(segment -> extractor.extract(segments.get(segment)))
                    .toList();
            nets.forEach((name, net) -> {
                List<FeatureMap> scaled = inputs.stream()
                        .map(requireNonNull(scalings.get(name))::applyTo)
                        .map(features -> FindingsInput.appended(features, findings))
                        .toList();
                logits.computeIfAbsent(name, key -> new ArrayList<>()).addAll(List.of(net.logits(scaled)));
            });
        }
        return logits;
    }

    @Override
    public void close() {
        nets.values().forEach(Net::close);
    }
}
