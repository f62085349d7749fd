package org.auscult.corpus.audit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Warnings;
import org.auscult.corpus.layout.Origins;
import org.jspecify.annotations.Nullable;

/** Checks a set of recordings for faults that would mislead training or evaluation. */
public final class Audit {

    /** Ends the warning that only some files were decoded. */
    public static final String THOROUGH_ADVICE = "A thorough inspection decodes all.";

    private Audit() {}

    /** Checks the classes, the split, and what predicts the label without the sound. Opens no file. */
    public static List<String> ofLabels(List<LabelledRecording> recordings) {
        return ofLabels(recordings, recording -> Origins.of(recording.subject().id()));
    }

    /** For recordings whose source is known better than their subjects' ids tell. */
    public static List<String> ofLabels(
            List<LabelledRecording> recordings, Function<LabelledRecording, @Nullable String> source) {
        Warnings warnings = new Warnings();
        Shortcut.of("device", recordings, LabelledRecording::device).ifPresent(warnings::add);
        Shortcut.of("source", recordings, source).ifPresent(warnings::add);
        Shortcut.ofNumber("age", recordings, recording -> recording.subject().age())
                .ifPresent(warnings::add);
        SplitCheck.run(recordings, warnings);
        ClassCheck.run(recordings, warnings);
        return warnings.toList();
    }

    /**
     * Checks the files: copies, damage, silence, length and rate.
     *
     * @param thorough decode all compressed files, at the cost of a process each, and not only a sample
     */
    public static List<String> ofAudio(List<LabelledRecording> recordings, boolean thorough) {
        Warnings warnings = new Warnings();
        AudioCheck check = new AudioCheck(warnings);
        Map<LabelledRecording, AudioFacts> facts = check.examine(recordings, thorough);
        return Stream.concat(ofFacts(facts).stream(), warnings.toList().stream())
                .toList();
    }

    /** Checks what is known of sounds that were measured before: copies, length and rate. Opens no file. */
    public static List<String> ofFacts(Map<LabelledRecording, AudioFacts> facts) {
        Warnings overall = new Warnings();
        CopyCheck.run(facts, overall);
        if (facts.values().stream().allMatch(AudioFacts::isMeasured)) {
            List<LabelledRecording> usable = List.copyOf(facts.keySet());
            Shortcut.ofNumber(
                            "length in seconds",
                            usable,
                            recording -> Math.rint(10
                                            * requireNonNull(facts.get(recording))
                                                    .seconds())
                                    / 10)
                    .ifPresent(overall::add);
        }
        checkRates(facts.values(), overall);
        return overall.toList();
    }

    private static void checkRates(Collection<AudioFacts> facts, Warnings warnings) {
        TreeSet<Integer> rates = facts.stream()
                .filter(AudioFacts::isMeasured)
                .map(AudioFacts::rate)
                .collect(toCollection(TreeSet::new));
        if (rates.size() > 1) {
            warnings.add("The sampling rates differ " + rates + " Hz, so sound above " + rates.first() / 2
                    + " Hz tells the recorder.");
        } else if (!rates.isEmpty() && rates.first() < 4000) {
            warnings.add("The sampling rate is " + rates.first() + " Hz, so there is no sound above "
                    + rates.first() / 2 + " Hz.");
        }
    }
}
