package org.auscult.learn.training;

import java.util.List;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.auscult.learn.data.Example;
import org.auscult.sound.Filters;
import org.auscult.sound.Sound;
import org.auscult.sound.augment.Augmentation;
import org.auscult.sound.augment.Augmentations;

/**
 * Recordings that are too poor to interpret, as lessons in what is no finding. A child's cry is the commonest cause of
 * a false wheeze, and the usable recordings hold few cries.
 */
final class PoorRecordings {

    private static final double ALONE_CHANCE = 0.06;
    private static final double MIXED_CHANCE = 0.25;
    private static final double FADE_SECONDS = 0.1;

    /** Faster speech has a child's pitch. */
    private static final Augmentation PITCH = Augmentations.speed(0.8, 2.2).withChance(0.7);

    private final List<List<Example>> bySource;

    PoorRecordings(List<Example> examples) {
        bySource = List.copyOf(examples.stream()
                .filter(Example::poor)
                .collect(Collectors.groupingBy(Example::source, TreeMap::new, Collectors.toList()))
                .values());
    }

    /** Mostly the example itself; sometimes a poor recording, or the example with a moment of one mixed in. */
    Example change(Example example, RandomGenerator random) {
        if (bySource.isEmpty()) {
            return example;
        }
        double chance = random.nextDouble();
        if (chance < ALONE_CHANCE) {
            return any(random);
        }
        if (chance < ALONE_CHANCE + MIXED_CHANCE) {
            Sound mixed = mixed(example.sound().get(), any(random).sound().get(), random);
            return example.with(() -> mixed, example.segments());
        }
        return example;
    }

    private Example any(RandomGenerator random) {
        List<Example> source = bySource.get(random.nextInt(bySource.size()));
        return source.get(random.nextInt(source.size()));
    }

    private static Sound mixed(Sound chest, Sound poor, RandomGenerator random) {
        int length = Math.min(chest.samples().length, (int) (random.nextDouble(0.6, 3) * chest.rate()));
        Sound part = poor.excerpt(random.nextInt(poor.samples().length), 2 * length);
        Sound pitched =
                PITCH.apply(part, new Augmentation.Supplies(random, () -> part)).excerpt(0, length);
        double level = Filters.bandPass(chest, 2, 120, 800).rms() * 0.3 * Math.pow(10, random.nextDouble());
        float[] added = Filters.lowPass(pitched, 2, 300 * Math.pow(5, random.nextDouble()))
                .atLevel(level)
                .samples();
        float[] samples = chest.samples().clone();
        int from = random.nextInt(samples.length - length + 1);
        for (int i = 0; i < length; i++) {
            samples[from + i] +=
                    (float) (added[i] * Math.min(1, Math.min(i, length - i) / (FADE_SECONDS * chest.rate())));
        }
        return new Sound(samples, chest.rate());
    }
}
