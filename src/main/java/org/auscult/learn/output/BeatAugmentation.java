package org.auscult.learn.output;

import static java.util.Objects.requireNonNullElse;
import static org.auscult.sound.Draws.chance;

import java.util.List;
import java.util.random.RandomGenerator;
import org.auscult.corpus.Murmur;
import org.auscult.label.Finding;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Example;
import org.auscult.learn.output.BeatPacing.Filling;

/** Makes more kinds of heart from marked recordings, which are nearly all of children, and have murmurs only in systole. */
record BeatAugmentation(Classes classes, double seconds, RandomGenerator random) {
    private static final int FEWEST_BEATS = 3;
    private static final double PACING_CHANCE = 0.68;
    private static final double MOVED_MURMUR_CHANCE = 0.2;

    /** Of the paced murmurs of grade 2 or more. */
    private static final double FAINT_SOUNDS_CHANCE = 0.35;

    /** Of the paced normal hearts. */
    private static final double LOUD_MURMUR_CHANCE = 0.11;

    private static final double OTHER_MURMUR_CHANCE = 0.33;

    Example of(Example example) {
        List<Beat> beats = Beat.among(example.segments());
        if (beats.size() < FEWEST_BEATS || !chance(random, PACING_CHANCE)) {
            return example;
        }
        BeatPacing pacing = BeatPacing.random(beats, random);
        if (example.labels().contains(Finding.MURMUR.slug())) {
            return ofMurmur(example, pacing);
        }
        boolean takesMurmur = !example.poor()
                && classes.names().contains(Finding.MURMUR.slug())
                && example.labels().stream()
                        .allMatch(label -> classes.meaningOf(label).isNormal());
        if (takesMurmur && chance(random, LOUD_MURMUR_CHANCE)) {
            return new SyntheticMurmurs(paced(example, pacing.withFaintSounds(random), Filling.AS_RECORDED), random)
                    .loudSystolic();
        }
        Example paced = paced(example, pacing, Filling.AS_RECORDED);
        return takesMurmur && chance(random, OTHER_MURMUR_CHANCE)
                ? withMurmur(new SyntheticMurmurs(paced, random))
                : paced;
    }

    private Example ofMurmur(Example example, BeatPacing pacing) {
        Murmur own = example.recording().labels().murmur();
        if (own == null || own.systolic() == null || own.diastolic() != null) {
            return paced(example, pacing, Filling.AS_RECORDED);
        }
        if (chance(random, MOVED_MURMUR_CHANCE)) {
            boolean swapped = chance(random, 0.7);
            return paced(example, pacing, swapped ? Filling.SWAPPED : Filling.SYSTOLE_TWICE)
                    .withMurmur(new Murmur(swapped ? null : own.systolic(), own.systolic(), null));
        }
        boolean loud = requireNonNullElse(own.grade(), 1) >= 2 && chance(random, FAINT_SOUNDS_CHANCE);
        return paced(example, loud ? pacing.withFaintSounds(random) : pacing, Filling.AS_RECORDED);
    }

    private Example paced(Example example, BeatPacing pacing, Filling filling) {
        // The spare second lets a sample begin in any phase.
        return pacing.of(example, Beat.among(example.segments()), filling, seconds + 1, random);
    }

    private Example withMurmur(SyntheticMurmurs murmurs) {
        return switch (random.nextInt(3)) {
            case 0 -> murmurs.faintSystolic();
            case 1 -> murmurs.decrescendo();
            default -> murmurs.rumble();
        };
    }
}
