package org.auscult.api.recording;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.auscult.api.http.Download;
import org.auscult.base.RefusedException;
import org.auscult.clinic.recording.Playback;
import org.auscult.clinic.recording.Playbacks;
import org.auscult.clinic.recording.Spectrogram;
import org.auscult.clinic.recording.SpectrogramDisplay;
import org.auscult.sound.TimeSpan;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** What the viewer loads. Specialists may call it too. */
@Path("sounds/{id}")
@Tag(name = "Recordings")
@RequestScoped
public class SoundResource {

    @Inject
    private Playbacks playbacks;

    @GET
    @Path("audio")
    @Produces("audio/wav")
    @Operation(summary = "A recording as a mono WAV that every browser plays, without its metadata")
    public Response audio(@PathParam("id") UUID id, @HeaderParam("Range") @Nullable String range) {
        return Download.of(playbacks.playback(id).sound()).respondTo(range).build();
    }

    @GET
    @Path("spectrogram")
    @Produces("image/png")
    @Operation(summary = "A recording's spectrogram from `from` to `to` seconds; by default, all of it")
    public byte[] spectrogram(
            @PathParam("id") UUID id,
            @QueryParam("from") @DefaultValue("0") double from,
            @QueryParam("to") @Nullable Double to,
            @QueryParam("width") @DefaultValue("1000") int width,
            @QueryParam("hertz") @Nullable Integer hertz,
            @QueryParam("contrast") @DefaultValue("1") double contrast,
            @QueryParam("boost") @DefaultValue("0") double boost) {
        Playback playback = playbacks.playback(id);
        double end = to == null ? playback.sound().seconds() : to;
        if (!(from >= 0 && end > from && Double.isFinite(end))) {
            throw RefusedException.invalid("`from` must be 0 or more, and less than `to`.");
        }
        var display = new SpectrogramDisplay(
                requireNonNullElse(hertz, Playback.highestFrequency(playback.kind())), contrast, boost);
        return Spectrogram.png(playback, new TimeSpan(from, end), width, display);
    }
}
