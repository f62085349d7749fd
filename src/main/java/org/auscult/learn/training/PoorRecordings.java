package org.auscult.learn.training;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static org.auscult.sound.Draws.anyOf;
import static org.auscult.sound.Draws.chance;
import static org.auscult.sound.Draws.gain;
import static org.auscult.sound.Draws.logUniform;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.learn.data.Example;
import org.auscult.learn.recipe.FrontEnd;
import org.auscult.sound.Filters;
import org.auscult.sound.Quality;
import org.auscult.sound.Sound;
import org.auscult.sound.augment.Augmentation;
import org.auscult.sound.augment.Augmentations;
import org.auscult.sound.augment.RoomSounds;
import org.auscult.sound.synthetic.Synthesizer;

/**
 * Recordings that are too poor to interpret, or hold no body at all. Alone they teach the quality check. Mixed into a
 * usable recording they teach that a cry is no wheeze, and that a lung with an audible heart is a lung.
 */
final class PoorRecordings {
    /** The share of all samples that each kind gets, if there are such recordings. */
    private static final Map<Quality, Double> ALONE = Map.of(
            Quality.POOR_CONTACT,
            0.06,
            Quality.NOISY,
            0.04,
            Quality.SPEECH,
            0.03,
            Quality.CRYING,
            0.015,
            Quality.HEART_SOUND,
            0.015);

    private static final double SYNTHETIC_CHANCE = 0.03;
    private static final double MIXED_CHANCE = 0.25;
    private static final double WITH_HEART_CHANCE = 0.12;
    private static final double FADE_SECONDS = 0.1;

    /** Faster speech has a child's pitch. */
    private static final Augmentation PITCH = Augmentations.speed(0.8, 2.2).withChance(0.7);

    private final Map<Quality, List<Example>> byKind;
    private final List<List<Example>> passingSounds;

    PoorRecordings(List<Example> examples) {
        byKind = examples.stream()
                .filter(Example::poor)
                .collect(groupingBy(Example::labelledQuality, TreeMap::new, Collectors.toList()));
        // Another heart's beats would contradict the marks.
        passingSounds = Stream.of(Quality.POOR_CONTACT, Quality.SPEECH, Quality.CRYING)
                .map(kind -> byKind.getOrDefault(kind, List.of()).stream()
                        .filter(example -> example.segments().isEmpty())
                        .toList())
                .filter(own -> !own.isEmpty())
                .toList();
    }

    /** Mostly the example itself, and sometimes a poor recording or a synthetic sound in its place. */
    Example sometimesInPlaceOf(Example example, FrontEnd frontEnd, RandomGenerator random) {
        if (chance(random, SYNTHETIC_CHANCE)) {
            return example.replacedByNoise(new RoomSounds(frontEnd.segmentLength(), frontEnd.rate(), random).any());
        }
        for (Map.Entry<Quality, List<Example>> kind : byKind.entrySet()) {
            if (chance(random, requireNonNull(ALONE.get(kind.getKey())))) {
                Example poor = anyOf(random, kind.getValue());
                boolean fromRoom = kind.getKey().isDeclined() || kind.getKey() == Quality.CRYING;
                return fromRoom ? poor.with(() -> fromTheRoom(poor.sound().get(), random), List.of()) : poor;
            }
        }
        return example;
    }

    /** Sometimes with a moment of a poor recording, or with a heart throughout. */
    Example sometimesMixedInto(Example example, RandomGenerator random) {
        if (example.poor()) {
            return example;
        }
        Sound sound = example.sound().get();
        if (!passingSounds.isEmpty() && chance(random, MIXED_CHANCE)) {
            sound = withMomentOf(
                    anyOf(random, anyOf(random, passingSounds)).sound().get(), sound, random);
        }
        List<Example> hearts = byKind.get(Quality.HEART_SOUND);
        if (hearts != null && chance(random, WITH_HEART_CHANCE)) {
            Sound heart = Filters.lowPass(anyOf(random, hearts).sound().get(), 2, random.nextDouble(80, 250));
            sound = sound.plus(heart.atLevel(sound.rms() * gain(random, -10, 8)));
        }
        Sound mixed = sound;
        return example.with(() -> mixed, example.segments());
    }

    /** A chest piece muffles the room's sound, and adds a steady noise of its own. */
    private static Sound fromTheRoom(Sound recorded, RandomGenerator random) {
        Sound sound = Augmentations.speed(0.8, 1.5).apply(recorded, new Augmentation.Supplies(random, () -> recorded));
        if (random.nextBoolean()) {
            return sound;
        }
        Sound muffled = Filters.lowPass(sound, 2, random.nextDouble(250, 900));
        Sound floor = Filters.lowPass(Synthesizer.whiteNoise(sound.samples().length, sound.rate(), random), 1, 100);
        return muffled.plus(floor.atLevel(muffled.rms() * logUniform(random, 0.01, 0.3)));
    }

    private static Sound withMomentOf(Sound poor, Sound chest, RandomGenerator random) {
        int length = Math.min(chest.samples().length, (int) (random.nextDouble(0.6, 3) * chest.rate()));
        Sound part = poor.excerpt(random.nextInt(poor.samples().length), 2 * length);
        Sound pitched =
                PITCH.apply(part, new Augmentation.Supplies(random, () -> part)).excerpt(0, length);
        double level = Filters.bandPass(chest, 2, 120, 800).rms() * logUniform(random, 0.3, 3);
        float[] added = Filters.lowPass(pitched, 2, logUniform(random, 300, 1500))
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
