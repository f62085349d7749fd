package org.auscult.learn.data;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.auscult.base.Sha256;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Labels;
import org.auscult.label.TimedLabel;
import org.auscult.sound.Gapless;
import org.auscult.sound.Quality;
import org.auscult.sound.Sound;
import org.auscult.sound.TimeSpan;
import org.auscult.sound.decode.DecodedAudio;
import org.auscult.sound.decode.Decoder;
import org.auscult.sound.decode.Preprocessing;
import org.auscult.sound.decode.SignalCheck;
import org.auscult.sound.decode.UnreadableAudioException;

/** Turns a labelled recording into examples, by the same steps that an analysis takes. */
record ExampleReader(Selection selection, Decoding decoding, SoundStore store) {

    private static final double SHORTEST_CYCLE_SECONDS = 0.1;

    /** Empty if the selection leaves the recording out. */
    List<Example> read(LabelledRecording recording, String source) throws UnreadableAudioException {

        Optional<Set<String>> labels = labelsOf(recording.labels());
        if (labels.isEmpty() || !selection.includesDeviceOf(recording)) {
            return List.of();
        }
        int rate = decoding.rate();
        DecodedAudio audio = Decoder.decode(recording.audio(), rate, decoding.preprocessing());
        Quality quality = SignalCheck.of(audio, decoding.kind());
        if (quality == Quality.SILENT && !recording.labels().poorQuality()) {
            throw new UnreadableAudioException("The recording is silent.");
        }
        Gapless gapless = decoding.inputOf(audio.sound());
        Sound sound = gapless.sound();
        String fingerprint = fingerprint(
                decoding.preprocessing() == Preprocessing.NONE ? audio : Decoder.decode(recording.audio(), rate));
        List<TimedLabel> spans = spansWithin(recording.labels().spans(), gapless);
        if (selection.target() != Target.CYCLES) {
            return List.of(new Example(
                    recording,
                    source,
                    fingerprint,
                    labels.get(),
                    spans,
                    quality,
                    store.keep(sound),
                    segmentsWithin(recording.labels(), gapless)));
        }
        List<Example> cycles = new ArrayList<>();
        for (TimedLabel marked : spans) {
            TimeSpan span = marked.span();
            Optional<Set<String>> label = selection.keptClass(cycleClass(marked.findings()));
            if (label.isPresent() && span.seconds() >= SHORTEST_CYCLE_SECONDS) {
                Sound cycle = sound.during(span);
                cycles.add(new Example(
                        recording, source, fingerprint + span, label.get(), List.of(), quality, store.keep(cycle)));
            }
        }
        return cycles;
    }

    private Optional<Set<String>> labelsOf(Labels labels) {
        if (labels.poorQuality()) {
            return selection.target() == Target.CYCLES ? Optional.empty() : Optional.of(Set.of());
        }
        return switch (selection.target()) {
            case DIAGNOSIS, SEGMENTS -> Optional.ofNullable(labels.diagnosis()).flatMap(selection::keptClass);
            case FINDINGS, BREATHS -> Optional.ofNullable(labels.findings()).map(selection::keptFindings);
            case CYCLES -> labels.spans().isEmpty() ? Optional.empty() : Optional.of(Set.of());
        };
    }

    /** Of the sound without preprocessing, so that the cards of all models know a recording by the same hash. */
    private String fingerprint(DecodedAudio unprocessed) {
        return Sha256.of(
                SoundStore.bytesOf(Gapless.of(unprocessed.sound()).sound().resampled(decoding.rate()))
                        .array());
    }

    private List<TimedLabel> spansWithin(List<TimedLabel> spans, Gapless gapless) {
        return spans.stream()
                .flatMap(marked -> within(marked.span(), gapless).stream()
                        .map(span -> TimedLabel.ofFindings(
                                span,
                                selection.target() == Target.CYCLES
                                        ? marked.findings()
                                        : selection.keptFindings(marked.findings()))))
                .toList();
    }

    private List<TimedLabel> segmentsWithin(Labels labels, Gapless gapless) {
        return requireNonNullElse(labels.segments(), List.<TimedLabel>of()).stream()
                .filter(selection.target()::learnsFrom)
                .flatMap(segment -> within(segment.span(), gapless).stream().map(segment::at))
                .toList();
    }

    /** Marks can run past the end of a recording that was cut. */
    private static Optional<TimeSpan> within(TimeSpan span, Gapless gapless) {
        double end = gapless.sound().seconds();
        return Optional.of(new TimeSpan(
                        Math.min(end, gapless.fromOriginal(span.start())),
                        Math.min(end, gapless.fromOriginal(span.end()) + 1e-9)))
                .filter(moved -> moved.seconds() > 1e-3);
    }

    private static String cycleClass(Set<String> findings) {
        return switch (findings.size()) {
            case 0 -> Classes.NORMAL;
            case 1 -> findings.iterator().next();
            default -> "both";
        };
    }
}
