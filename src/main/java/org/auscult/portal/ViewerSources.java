package org.auscult.portal;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.util.List;
import java.util.UUID;
import org.auscult.base.JsonCodec;
import org.auscult.clinic.analysis.RecordingAnalysis;
import org.auscult.clinic.analysis.SoundMarks;
import org.auscult.clinic.recording.Playback;
import org.auscult.clinic.recording.Recording;
import org.auscult.label.Terms;
import org.auscult.label.TimedLabel;
import org.auscult.sound.SoundKind;

/** The JSON with which a page tells the viewer what to show. */
@Named("viewer")
@ApplicationScoped
public class ViewerSources {

    private record Source(UUID id, int rate, int hertz, List<TimedLabel> events, List<TimedLabel> segments) {}

    public String analysed(RecordingAnalysis analysis) {
        Recording recording = analysis.getRecording();
        SoundMarks marks = analysis.getMarks();
        List<TimedLabel> events = marks.events().stream()
                .map(event -> event.named(Terms.slug(event.label())))
                .toList();
        return json(recording.getId(), recording.getKind(), events, marks.segments());
    }

    public String plain(UUID recordingId, SoundKind kind) {
        return json(recordingId, kind, List.of(), List.of());
    }

    private static String json(UUID id, SoundKind kind, List<TimedLabel> events, List<TimedLabel> segments) {
        return JsonCodec.GSON.toJson(
                new Source(id, Playback.rate(kind), Playback.highestFrequency(kind), events, segments));
    }
}
