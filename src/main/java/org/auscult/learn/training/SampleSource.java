package org.auscult.learn.training;

import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.learn.Parallel;
import org.auscult.learn.data.Example;
import org.auscult.learn.data.Split;
import org.auscult.learn.network.Sample;
import org.auscult.learn.output.MetricGroup;
import org.auscult.learn.output.Output;
import org.auscult.learn.recipe.FrontEnd;
import org.auscult.sound.Filters;
import org.auscult.sound.Sound;
import org.auscult.sound.augment.Augmentation;
import org.auscult.sound.feature.Extractor;
import org.auscult.sound.synthetic.Synthesizer;
import org.jspecify.annotations.Nullable;

/** Cuts training samples from one part of a split. Each has its own random numbers, so threads may share the work. */
final class SampleSource {

    private final Output output;
    private final FrontEnd frontEnd;
    private final Extractor extractor;
    private final SamplingWeights weights;
    private final List<List<Example>> clearBySource;
    private final @Nullable PoorRecordings poor;
    private final SplittableRandom seeds;
    private final Parallel parallel;

    private record Draw(Example example, RandomGenerator random) {}

    SampleSource(
            Output output, FrontEnd frontEnd, Extractor extractor, List<Example> all, long seed, Parallel parallel) {
        List<Example> examples = Split.usable(all);
        this.output = output;
        this.poor = output.metrics().contains(MetricGroup.QUALITY) ? new PoorRecordings(all) : null;
        this.frontEnd = frontEnd;
        this.extractor = extractor;
        this.weights = new SamplingWeights(output.sampling(), examples);
        this.clearBySource = List.copyOf(examples.stream()
                .filter(example -> example.labels().isEmpty())
                .collect(Collectors.groupingBy(Example::source, TreeMap::new, Collectors.toList()))
                .values());
        this.seeds = new SplittableRandom(seed);
        this.parallel = parallel;
    }

    /** An epoch draws a segment for each recording, and a small set as many as its recordings hold, or it would have too few steps. */
    int epochSize() {
        int size = weights.epochSize();
        if (size >= Training.ENOUGH_SEGMENTS) {
            return size;
        }
        int held = weights.spread(size).stream()
                .mapToInt(example -> Math.max(1, example.sound().get().samples().length / frontEnd.segmentLength()))
                .sum();
        return Math.min(Training.ENOUGH_SEGMENTS, held);
    }

    /** Starts the work. Every class is augmented alike, or the marks of augmentation would give the rare ones away. */
    Supplier<List<Sample>> augmented(int count, Augmentation augmentation) {
        List<Draw> draws = Stream.generate(() -> new Draw(weights.draw(seeds), seeds.split()))
                .limit(count)
                .toList();
        return parallel.start(
                draws, draw -> sample(changed(draw.example(), draw.random()), augmentation, draw.random()));
    }

    private Example changed(Example drawn, RandomGenerator random) {
        if (poor == null) {
            return output.augmented(drawn, frontEnd.seconds(), random);
        }
        Example example = poor.sometimesInPlaceOf(drawn, frontEnd, random);
        return poor.sometimesMixedInto(output.augmented(example, frontEnd.seconds(), random), random);
    }

    /** Unchanged segments that represent the part. */
    List<Sample> plain(int count) {
        List<Draw> draws = weights.spread(count).stream()
                .map(example -> new Draw(example, seeds.split()))
                .toList();
        return parallel.map(draws, draw -> sample(draw.example(), Augmentation.none(), draw.random()));
    }

    Sound segment() {
        return segmentOf(weights.draw(seeds), seeds);
    }

    Sound changed(Sound sound, Augmentation augmentation) {
        return augmentation.apply(sound, new Augmentation.Supplies(seeds, () -> background(seeds)));
    }

    /** Rumble, as a stethoscope picks it up. */
    static Sound noise(FrontEnd frontEnd, RandomGenerator random) {
        Sound noise = Synthesizer.whiteNoise(frontEnd.segmentLength(), frontEnd.rate(), random);
        return Filters.lowPass(noise, 2, frontEnd.rate() * random.nextDouble(0.005, 0.05));
    }

    private Sample sample(Example example, Augmentation augmentation, RandomGenerator random) {
        Sound whole = example.sound().get();
        int start = Excerpt.randomStart(whole, frontEnd, random);
        // A chest in the background would make a poor recording usable.
        var supplies =
                new Augmentation.Supplies(random, () -> example.poor() ? noise(frontEnd, random) : background(random));
        return Excerpt.of(whole, start, frontEnd, sound -> augmentation.apply(sound, supplies), extractor)
                .sample(example, output, frontEnd);
    }

    /** Another chest with nothing to find cannot change an answer. Where classes are asked for, only noise is safe. */
    private Sound background(RandomGenerator random) {
        if (clearBySource.isEmpty()) {
            return noise(frontEnd, random);
        }
        List<Example> clear = clearBySource.get(random.nextInt(clearBySource.size()));
        return segmentOf(clear.get(random.nextInt(clear.size())), random);
    }

    private Sound segmentOf(Example example, RandomGenerator random) {
        Sound sound = example.sound().get();
        return sound.excerpt(Excerpt.randomStart(sound, frontEnd, random), frontEnd.segmentLength());
    }
}
