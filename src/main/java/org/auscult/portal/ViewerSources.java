package org.auscult.portal;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.util.List;
import java.util.UUID;
import org.auscult.base.Json;
import org.auscult.clinic.analysis.RecordingAnalysis;
import org.auscult.clinic.recording.Playback;
import org.auscult.clinic.term.Words;
import org.auscult.learn.analysis.SoundEvent;
import org.auscult.sound.ChestSite;

/** The JSON with which a page tells the viewer what to show. */
@Named("viewer")
@ApplicationScoped
public class ViewerSources {

    private record Source(UUID id, int rate, int hertz, List<SoundEvent> events) {}

    public String analysed(RecordingAnalysis analysis) {
        List<SoundEvent> events = analysis.getEvents().stream()
                .map(event ->
                        new SoundEvent(Words.slug(event.label()), event.start(), event.end(), event.probability()))
                .toList();
        return json(analysis.getRecording().getId(), analysis.getRecording().getSite(), events);
    }

    public String plain(UUID recordingId, ChestSite site) {
        return json(recordingId, site, List.of());
    }

    private static String json(UUID id, ChestSite site, List<SoundEvent> events) {
        return Json.GSON.toJson(
                new Source(id, Playback.rate(site.kind()), Playback.highestFrequency(site.kind()), events));
    }
}
