package org.auscult.corpus.audit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Labels;
import org.auscult.corpus.Warnings;
import org.auscult.label.TimedLabel;
import org.auscult.sound.Gapless;
import org.auscult.sound.Sound;
import org.auscult.sound.decode.DecodedAudio;
import org.auscult.sound.decode.Decoder;
import org.auscult.sound.decode.UnreadableAudioException;
import org.auscult.sound.feature.RecordingChannel;

/** Finds damaged, silent and short files. Every WAV is decoded; other formats cost a process each, so a sample of them is. */
final class AudioCheck {

    private static final int SAMPLE = 40;
    private static final int SUSPICIOUSLY_FEW_BYTES = 1024;
    private static final double SHORTEST_GAP_SECONDS = 0.05;
    private static final double LABEL_SLACK_SECONDS = 0.1;

    private final Warnings warnings;
    private final Map<LabelledRecording, double[]> channels = new LinkedHashMap<>();
    private int undecoded;

    AudioCheck(Warnings warnings) {
        this.warnings = warnings;
    }

    /** The facts of each recording that holds sound, in their order. */
    Map<LabelledRecording, AudioFacts> examine(List<LabelledRecording> recordings, boolean thorough) {
        int stride = thorough ? 1 : Math.ceilDiv(recordings.size(), SAMPLE);
        Map<LabelledRecording, AudioFacts> all = new LinkedHashMap<>();
        for (int index = 0; index < recordings.size(); index++) {
            LabelledRecording recording = recordings.get(index);
            try {
                examine(recording, index % stride == 0).ifPresent(facts -> {
                    all.put(recording, facts);
                    checkLength(recording, facts);
                });
            } catch (UnreadableAudioException | IOException e) {
                warnings.add(
                        "Files that are empty or cannot be decoded",
                        RecordingNames.of(recording) + " (" + e.getMessage() + ")");
            }
        }
        Shortcut.ofChannel(channels).ifPresent(warnings::add);
        if (undecoded > 0) {
            warnings.add(undecoded
                    + " compressed files were not decoded, so damage, silence and zeros are counted among the other "
                    + (recordings.size() - undecoded) + " only. " + Audit.THOROUGH_ADVICE);
        }
        return all;
    }

    private Optional<AudioFacts> examine(LabelledRecording recording, boolean sampled)
            throws IOException, UnreadableAudioException {
        Path file = recording.audio();
        AudioHeader start = AudioHeader.of(file);
        if (start.hasWrongBlockAlignment()) {
            warnings.add(
                    "WAV headers with a wrong block alignment, which Auscult corrects and other programs may not",
                    RecordingNames.of(recording));
        }
        if (!start.isWav() && !sampled && Files.size(file) > SUSPICIOUSLY_FEW_BYTES) {
            undecoded++;
            return Optional.of(AudioFacts.withoutDecoding(file, start));
        }
        DecodedAudio decoded = Decoder.decode(file);
        if (!decoded.warnings().isEmpty()) {
            warnings.add("Damaged files that decode in part", RecordingNames.of(recording));
        }
        Sound sound = decoded.sound();
        float[] samples = sound.samples();
        if (IntStream.range(0, samples.length).allMatch(index -> samples[index] == 0)) {
            warnings.add("Silent files, which are all zeros", RecordingNames.of(recording));
            return Optional.empty();
        }
        Gapless gapless = Gapless.of(sound);
        channels.put(recording, RecordingChannel.of(gapless.sound()));
        if (gapless.gaps().stream().anyMatch(gap -> gap.seconds() >= SHORTEST_GAP_SECONDS)) {
            warnings.add(
                    "Recordings with stretches of digital zeros, from which a model could tell how they were edited",
                    RecordingNames.of(recording));
        }
        // A copy that is not in the sample must get the same fingerprint.
        return Optional.of(
                start.isWav()
                        ? AudioFacts.of(sound)
                        : new AudioFacts(
                                AudioFacts.withoutDecoding(file, start).fingerprint(), sound.rate(), sound.seconds()));
    }

    private void checkLength(LabelledRecording recording, AudioFacts facts) {
        if (!facts.isMeasured()) {
            return;
        }
        if (facts.seconds() < 1) {
            warnings.add(
                    "Recordings shorter than a second",
                    String.format(Locale.ROOT, "%s (%.1f s)", RecordingNames.of(recording), facts.seconds()));
        }
        Labels labels = recording.labels();
        if (Stream.concat(
                        labels.spans().stream().map(TimedLabel::span),
                        Stream.ofNullable(labels.segments())
                                .flatMap(List::stream)
                                .map(TimedLabel::span))
                .anyMatch(span -> span.end() > facts.seconds() + LABEL_SLACK_SECONDS)) {
            warnings.add(
                    "Recordings whose cycles or events run past the end of the audio", RecordingNames.of(recording));
        }
    }
}
