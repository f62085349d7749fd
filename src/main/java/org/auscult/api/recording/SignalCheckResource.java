package org.auscult.api.recording;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.util.List;
import org.auscult.api.http.Upload;
import org.auscult.api.http.UploadForm;
import org.auscult.clinic.recording.CaptureSource;
import org.auscult.clinic.recording.CheckedAudio;
import org.auscult.clinic.recording.Recordings;
import org.auscult.sound.ChestSite;
import org.auscult.sound.Quality;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBodySchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("signal-check")
@Tag(name = "Recordings")
@RequestScoped
public class SignalCheckResource {

    public record SignalCheckJson(
            double seconds, Quality quality, String advice, boolean retake, List<String> warnings) {}

    @Inject
    private Recordings recordings;

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "Grade a take's signal as an upload would, without storing it")
    @RequestBodySchema(UploadForm.class)
    public SignalCheckJson check(@QueryParam("site") @Nullable ChestSite site, @Context HttpServletRequest request)
            throws IOException {
        try (Upload upload = Upload.from(request)) {
            CheckedAudio audio = recordings.check(
                    CaptureSource.at(upload.site(site), null), upload.file().path());
            return new SignalCheckJson(
                    audio.seconds(),
                    audio.quality(),
                    audio.quality().advice(),
                    audio.quality().suggestsRetake(),
                    audio.warnings());
        }
    }
}
