package org.auscult.portal;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.util.List;
import java.util.UUID;
import org.auscult.base.JsonCodec;
import org.auscult.clinic.analysis.RecordingAnalysis;
import org.auscult.clinic.recording.Playback;
import org.auscult.clinic.term.Terms;
import org.auscult.learn.analysis.SoundEvent;
import org.auscult.sound.SoundKind;

/** The JSON with which a page tells the viewer what to show. */
@Named("viewer")
@ApplicationScoped
public class ViewerSources {

    private record Source(UUID id, int rate, int hertz, List<SoundEvent> events) {}

    public String analysed(RecordingAnalysis analysis) {
        List<SoundEvent> events = analysis.getEvents().stream()
                .map(event ->
                        new SoundEvent(Terms.slug(event.label()), event.start(), event.end(), event.probability()))
                .toList();
        return json(analysis.getRecording().getId(), analysis.getRecording().getKind(), events);
    }

    public String plain(UUID recordingId, SoundKind kind) {
        return json(recordingId, kind, List.of());
    }

    private static String json(UUID id, SoundKind kind, List<SoundEvent> events) {
        return JsonCodec.GSON.toJson(new Source(id, Playback.rate(kind), Playback.highestFrequency(kind), events));
    }
}
