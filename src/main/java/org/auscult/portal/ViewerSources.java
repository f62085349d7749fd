package org.auscult.portal;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.auscult.base.JsonCodec;
import org.auscult.clinic.analysis.RecordingAnalysis;
import org.auscult.clinic.recording.Playback;
import org.auscult.clinic.recording.Recording;
import org.auscult.clinic.term.Terms;
import org.auscult.learn.analysis.SoundEvent;
import org.auscult.learn.analysis.SoundSegment;
import org.auscult.sound.SoundKind;

/** The JSON with which a page tells the viewer what to show. */
@Named("viewer")
@ApplicationScoped
public class ViewerSources {

    private record Source(UUID id, int rate, int hertz, List<SoundEvent> events, List<SoundSegment> segments) {}

    /** A murmur recurs in every beat, so it is drawn with the beats and not listed as so many events. */
    public String analysed(RecordingAnalysis analysis) {
        Recording recording = analysis.getRecording();
        List<SoundEvent> events = analysis.getEvents().stream()
                .map(event ->
                        new SoundEvent(Terms.slug(event.label()), event.start(), event.end(), event.probability()))
                .toList();
        if (recording.getKind() != SoundKind.HEART || analysis.getSegments().isEmpty()) {
            return json(recording.getId(), recording.getKind(), events, analysis.getSegments());
        }
        Stream<SoundSegment> murmurs =
                analysis.getEvents().stream().map(event -> new SoundSegment(event.label(), event.start(), event.end()));
        return json(
                recording.getId(),
                recording.getKind(),
                List.of(),
                Stream.concat(analysis.getSegments().stream(), murmurs).toList());
    }

    public String plain(UUID recordingId, SoundKind kind) {
        return json(recordingId, kind, List.of(), List.of());
    }

    private static String json(UUID id, SoundKind kind, List<SoundEvent> events, List<SoundSegment> segments) {
        return JsonCodec.GSON.toJson(
                new Source(id, Playback.rate(kind), Playback.highestFrequency(kind), events, segments));
    }
}
