package org.auscult.learn.training;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.corpus.MarkedSpan;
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
final class Lessons {

    private static final double ANSWER_STEP_SECONDS = 0.032;

    private final Classes classes;
    private final FrontEnd frontEnd;
    private final Extractor extractor;
    private final Balance balance;
    private final List<List<Example>> clearBySource;
    private final RandomGenerator random;

    Lessons(Classes classes, FrontEnd frontEnd, Extractor extractor, List<Example> examples, long seed) {
        this.classes = classes;
        this.frontEnd = frontEnd;
        this.extractor = extractor;
        this.balance = new Balance(classes, examples);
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

    private Lesson lesson(Example example, Augmentation augmentation) {
        Sound whole = example.sound().get();
        int start = randomStart(whole);
        Sound excerpt = whole.excerpt(start, Math.min(whole.samples().length, frontEnd.segmentLength()));
        Sound changed = changed(excerpt, augmentation);
        var input = extractor.extract(changed.excerpt(0, frontEnd.segmentLength()));
        if (classes.exclusive() || example.spans().isEmpty()) {
            return new Lesson(input, classes.answerFor(example.labels()), null);
        }
        Set<String> anywhere = new HashSet<>();
        float[][] timed = new float[(int) (frontEnd.seconds() / ANSWER_STEP_SECONDS)][];
        for (int step = 0; step < timed.length; step++) {
            // The changed sound may be stretched, and is repeated if it falls short of a segment.
            double share = (step + 0.5) / timed.length * frontEnd.seconds() / changed.seconds() % 1;
            Set<String> heard = findingsAt(example, (double) start / whole.rate() + share * excerpt.seconds());
            timed[step] = classes.answerFor(heard);
            anywhere.addAll(heard);
        }
        return new Lesson(input, classes.answerFor(anywhere), timed);
    }

    private static Set<String> findingsAt(Example example, double time) {
        Set<String> findings = new HashSet<>();
        for (MarkedSpan marked : example.spans()) {
            if (marked.span().contains(time)) {
                findings.addAll(marked.findings());
            }
        }
        return findings;
    }

    private int randomStart(Sound sound) {
        return random.nextInt(1 + Math.max(0, sound.samples().length - frontEnd.segmentLength()));
    }

    /** Another chest with nothing to find cannot change an answer. Where classes are asked for, only noise is safe. */
    private Sound background() {
        if (clearBySource.isEmpty()) {
            Sound noise = Synthesizer.whiteNoise(frontEnd.segmentLength(), frontEnd.rate(), random);
            return Filters.lowPass(noise, 2, frontEnd.rate() * random.nextDouble(0.005, 0.05));
        }
        List<Example> clear = clearBySource.get(random.nextInt(clearBySource.size()));
        Sound other = clear.get(random.nextInt(clear.size())).sound().get();
        return other.excerpt(randomStart(other), frontEnd.segmentLength());
    }
}
