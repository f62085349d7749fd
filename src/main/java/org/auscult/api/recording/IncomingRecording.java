package org.auscult.api.recording;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import java.io.IOException;
import java.util.UUID;
import org.auscult.api.http.Upload;
import org.auscult.clinic.recording.CaptureSource;
import org.auscult.clinic.recording.Recording;
import org.auscult.clinic.recording.SentFile;
import org.auscult.sound.ChestSite;
import org.jspecify.annotations.Nullable;

/** A request that uploads a recording: its file, and where and with what it was picked up. */
public class IncomingRecording {

    /** A service's way to store a recording under an exam or a patient. */
    @FunctionalInterface
    public interface Filing {
        Recording file(UUID owner, CaptureSource source, SentFile file);
    }

    @QueryParam("site")
    private @Nullable ChestSite site;

    @QueryParam("device")
    private @Nullable String device;

    @QueryParam("tag")
    private @Nullable String tag;

    @HeaderParam("Idempotency-Key")
    private @Nullable String idempotencyKey;

    @Context
    private HttpServletRequest request;

    public Recording fileUnder(UUID owner, Filing filing) throws IOException {
        try (Upload upload = Upload.from(request)) {
            return filing.file(
                    owner,
                    CaptureSource.at(upload.site(site), device).tagged(tag),
                    new SentFile(upload.file().path(), upload.name(), idempotencyKey));
        }
    }
}
