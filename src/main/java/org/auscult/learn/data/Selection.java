package org.auscult.learn.data;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.auscult.corpus.LabelledRecording;
import org.auscult.label.Meaning;
import org.auscult.sound.SoundKind;
import org.jspecify.annotations.Nullable;

/**
 * Which recordings and labels of the corpora are used.
 *
 * @param classes the classes to keep, after renaming; empty for all
 * @param renamed new names for labels, which can merge classes
 * @param devices the devices to keep; empty for all
 * @param meanings the kind of each class whose name would be misread; null if there is none
 * @param trainingOnly the sources that are never validated or tested on, such as a manikin; null if there is none
 */
public record Selection(
        Target target,
        List<String> classes,
        Map<String, String> renamed,
        List<String> devices,
        @Nullable Map<String, Meaning.Kind> meanings,
        @Nullable List<String> trainingOnly) {

    public Selection(Target target, List<String> classes, Map<String, String> renamed, List<String> devices) {
        this(target, classes, renamed, devices, null, null);
    }

    public static Selection all(Target target) {
        return new Selection(target, List.of(), Map.of(), List.of());
    }

    Meaning meaningOf(String name, SoundKind sound) {

        Meaning.Kind given = meanings == null ? null : meanings.get(name);
        boolean diseases = target == Target.DIAGNOSIS && sound != SoundKind.HEART;
        return given != null
                ? Meaning.of(name, given)
                : Meaning.inferred(name, diseases ? Meaning.Kind.DIAGNOSIS : Meaning.Kind.FINDING);
    }

    public boolean isTrainingOnly(Example example) {
        return trainingOnly != null && trainingOnly.contains(example.source());
    }

    boolean includesDeviceOf(LabelledRecording recording) {
        return devices.isEmpty() || devices.stream().anyMatch(recording.device()::equalsIgnoreCase);
    }

    /** The class under its new name, if it is kept. */
    Optional<Set<String>> keptClass(String label) {
        return Optional.of(keptFindings(Set.of(label))).filter(kept -> !kept.isEmpty());
    }

    Set<String> keptFindings(Set<String> labels) {
        return labels.stream()
                .map(label -> renamed.getOrDefault(label, label))
                .filter(label -> classes.isEmpty() || classes.contains(label))
                .collect(Collectors.toUnmodifiableSet());
    }
}
