package org.auscult.learn.data;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Labels;
import org.auscult.corpus.Murmur;
import org.auscult.label.Finding;
import org.auscult.label.TimedLabel;
import org.auscult.sound.Quality;
import org.auscult.sound.Sound;

/**
 * A decoded recording or breath cycle with its labels.
 *
 * @param source the name of its corpus
 * @param fingerprint the same for identical audio
 * @param labels its class, or its findings; empty if its source calls it too poor to interpret
 * @param spans in the time of its sound, which has no digital silence
 * @param sound reads it from disk, so that a dataset need not fit in memory
 * @param segments the marked parts of its heartbeats, or its marked breaths, in the time of its sound
 * @param findings what a model of findings heard in it, for networks that get that; else empty
 */
public record Example(
        LabelledRecording recording,
        String source,
        String fingerprint,
        Set<String> labels,
        List<TimedLabel> spans,
        Quality quality,
        Supplier<Sound> sound,
        List<TimedLabel> segments,
        float[] findings) {
    public Example(
            LabelledRecording recording,
            String source,
            String fingerprint,
            Set<String> labels,
            List<TimedLabel> spans,
            Quality quality,
            Supplier<Sound> sound,
            List<TimedLabel> segments) {
        this(recording, source, fingerprint, labels, spans, quality, sound, segments, new float[0]);
    }

    public Example(
            LabelledRecording recording,
            String source,
            String fingerprint,
            Set<String> labels,
            List<TimedLabel> spans,
            Quality quality,
            Supplier<Sound> sound) {
        this(recording, source, fingerprint, labels, spans, quality, sound, List.of());
    }

    /** The same recording with a changed sound, or other marks. */
    public Example with(Supplier<Sound> otherSound, List<TimedLabel> otherSegments) {
        return new Example(recording, source, fingerprint, labels, spans, quality, otherSound, otherSegments, findings);
    }

    /** As a whole, with other labels. */
    public Example labelled(Set<String> others) {
        return new Example(recording, source, fingerprint, others, List.of(), quality, sound);
    }

    public Example withFindings(float[] heard) {
        return new Example(recording, source, fingerprint, labels, spans, quality, sound, segments, heard);
    }

    /** A part or a changed copy of it, which counts as a recording of its own. Timed labels do not follow it. */
    Example part(int number, Supplier<Sound> partSound) {
        return new Example(
                recording,
                source,
                fingerprint + "/" + number,
                labels,
                List.of(),
                quality,
                partSound,
                List.of(),
                findings);
    }

    /** The same recording as one with this murmur, and no other class. */
    public Example withMurmur(Murmur murmur) {
        Labels heard = new Labels(Finding.MURMUR.slug(), null, List.of(), false, null, murmur);
        return new Example(
                recording.with(heard),
                source,
                fingerprint,
                Set.of(Finding.MURMUR.slug()),
                spans,
                quality,
                sound,
                segments);
    }

    /** A sound from no body, in the place of this one. */
    public Example replacedByNoise(Sound noise) {
        Labels poor = new Labels("noise", null, List.of(), true);
        return new Example(
                recording.with(poor), source, fingerprint, Set.of(), List.of(), quality, () -> noise, List.of());
    }

    /** What its source says of its quality. The label of a poor recording may name what it holds. */
    public Quality labelledQuality() {
        if (!poor()) {
            return Quality.OK;
        }
        return switch (requireNonNullElse(recording.labels().diagnosis(), "")) {
            case "noise" -> Quality.NOISY;
            case "speech" -> Quality.SPEECH;
            case "crying" -> Quality.CRYING;
            case "heart" -> Quality.HEART_SOUND;
            default -> Quality.POOR_CONTACT;
        };
    }

    /** Whether it is a patient's recording, however poor, and not some other sound that teaches the quality check. */
    public boolean isOfPatient() {
        return !poor() || labelledQuality() == Quality.POOR_CONTACT;
    }

    /** The label of the first segment that holds this time; empty if none does. */
    public String segmentLabelAt(double time) {
        for (TimedLabel segment : segments) {
            if (segment.span().contains(time)) {
                return segment.label();
            }
        }
        return "";
    }

    public String patient() {
        return recording.subject().id();
    }

    /** A key for its device, since two sources may use one name for different ones. */
    public String sourceAndDevice() {
        return source + "\n" + recording.device();
    }

    /** Whether its source calls it too poor to interpret. It then has no class. */
    public boolean poor() {
        return recording.labels().poorQuality();
    }

    /** The labels as one word that sorts the same in every run. */
    public String labelKey() {
        return poor() ? "(poor)" : String.join("+", labels.stream().sorted().toList());
    }
}
