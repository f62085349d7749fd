package org.auscult.learn.training;

import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Example;
import org.auscult.learn.network.Lesson;
import org.auscult.learn.recipe.FrontEnd;
import org.auscult.sound.Filters;
import org.auscult.sound.Sound;
import org.auscult.sound.Synthesizer;
import org.auscult.sound.augment.Augmentation;
import org.auscult.sound.feature.Extractor;

/** Cuts segments from one part of a split at random, and works out the right answer for each. */
final class SampleSource {

    private final Classes classes;
    private final FrontEnd frontEnd;
    private final Extractor extractor;
    private final SamplingWeights balance;
    private final List<List<Example>> clearBySource;
    private final RandomGenerator random;

    SampleSource(Classes classes, FrontEnd frontEnd, Extractor extractor, List<Example> examples, long seed) {
        this.classes = classes;
        this.frontEnd = frontEnd;
        this.extractor = extractor;
        this.balance = new SamplingWeights(classes, examples);
        this.clearBySource = List.copyOf(examples.stream()
                .filter(example -> example.labels().isEmpty())
                .collect(Collectors.groupingBy(Example::source, TreeMap::new, Collectors.toList()))
                .values());
        this.random = new SplittableRandom(seed);
    }

    int epochSize() {
        return balance.epochSize();
    }

    /** Every class is augmented alike, or the marks of augmentation would give the rare ones away. */
    List<Lesson> draw(int count, Augmentation augmentation) {
        return Stream.generate(() -> lesson(balance.draw(random), augmentation))
                .limit(count)
                .toList();
    }

    /** Unchanged segments that represent the part. */
    List<Lesson> sample(int count) {
        return balance.spread(count).stream()
                .map(example -> lesson(example, Augmentation.none()))
                .toList();
    }

    Sound segment() {
        Sound sound = balance.draw(random).sound().get();
        return sound.excerpt(randomStart(sound), frontEnd.segmentLength());
    }

    Sound changed(Sound sound, Augmentation augmentation) {
        return augmentation.apply(sound, new Augmentation.Supplies(random, this::background));
    }

    /** Rumble, as a stethoscope picks it up. */
    static Sound noise(FrontEnd frontEnd, RandomGenerator random) {
        Sound noise = Synthesizer.whiteNoise(frontEnd.segmentLength(), frontEnd.rate(), random);
        return Filters.lowPass(noise, 2, frontEnd.rate() * random.nextDouble(0.005, 0.05));
    }

    private Lesson lesson(Example example, Augmentation augmentation) {
        Sound whole = example.sound().get();
        return Excerpt.of(whole, randomStart(whole), frontEnd, sound -> changed(sound, augmentation), extractor)
                .lesson(example, classes, frontEnd);
    }

    private int randomStart(Sound sound) {
        return Excerpt.randomStart(sound, frontEnd, random);
    }

    /** Another chest with nothing to find cannot change an answer. Where classes are asked for, only noise is safe. */
    private Sound background() {
        if (clearBySource.isEmpty()) {
            return noise(frontEnd, random);
        }
        List<Example> clear = clearBySource.get(random.nextInt(clearBySource.size()));
        Sound other = clear.get(random.nextInt(clear.size())).sound().get();
        return other.excerpt(randomStart(other), frontEnd.segmentLength());
    }
}
