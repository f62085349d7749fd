package org.auscult.api.http;

import jakarta.ws.rs.ClientErrorException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.auscult.clinic.recording.ScratchFile;
import org.auscult.sound.Sound;
import org.jspecify.annotations.Nullable;

/** A response that honours a single Range, which browsers need in order to seek. */
public record Download(String mediaType, long length, Source source) {

    private static final int PIECE_BYTES = 1 << 16;
    private static final Pattern RANGE = Pattern.compile("bytes=(?=.*\\d)(\\d{0,18})-(\\d{0,18})");

    /** Writes part of the content. */
    @FunctionalInterface
    public interface Source {
        void copy(long offset, long length, OutputStream out) throws IOException;
    }

    public static Download of(String mediaType, byte[] bytes) {
        return new Download(mediaType, bytes.length, (offset, length, out) -> {
            // In pieces: the server drops a connection that is handed more than its write queue holds.
            for (long done = 0; done < length; done += PIECE_BYTES) {
                out.write(bytes, (int) (offset + done), (int) Math.min(PIECE_BYTES, length - done));
            }
        });
    }

    public static Download of(Sound sound) {
        return new Download("audio/wav", sound.wavLength(), sound::writeWav);
    }

    /** For content that can fail while it is made. It is made whole beforehand, since a status cannot be taken back. */
    public static Response attachmentOnceWritten(String fileName, ScratchFile.Content content) {
        // The open stream outlives the file's name, so nothing stays on the disk however the download ends.
        try (ScratchFile file = ScratchFile.of(content)) {
            return Response.ok(Files.newInputStream(file.path()))
                    .header(HttpHeaders.CONTENT_LENGTH, Files.size(file.path()))
                    .header(HttpHeaders.CONTENT_DISPOSITION, attachment(fileName))
                    .build();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A Content-Disposition in which any name stays a name. */
    public static String attachment(String fileName) {
        return "attachment; filename*=UTF-8''"
                + URLEncoder.encode(fileName, StandardCharsets.UTF_8)
                        .replace("+", "%20")
                        .replace("*", "%2A");
    }

    /** For a source that may refuse its content. It is read once beforehand, since a status cannot be taken back. */
    public Response.ResponseBuilder respondOnceRead(@Nullable String range) {
        Response.ResponseBuilder response = respondTo(range);
        try {
            ((StreamingOutput) response.clone().build().getEntity()).write(OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return response;
    }

    /** A range that is malformed, or several ranges, are ignored, as RFC 9110 allows. */
    public Response.ResponseBuilder respondTo(@Nullable String range) {
        Matcher asked = RANGE.matcher(range == null ? "" : range.strip());
        if (!asked.matches()) {
            return part(Response.Status.OK, 0, length);
        }
        boolean suffix = asked.group(1).isEmpty();
        long first = suffix ? Math.max(0, length - Long.parseLong(asked.group(2))) : Long.parseLong(asked.group(1));
        long last =
                suffix || asked.group(2).isEmpty() ? length - 1 : Math.min(length - 1, Long.parseLong(asked.group(2)));
        if (first > last) {
            throw new ClientErrorException(
                    "The range lies outside the " + length + " bytes of the file.",
                    Response.status(Response.Status.REQUESTED_RANGE_NOT_SATISFIABLE)
                            .header("Content-Range", "bytes */" + length)
                            .build());
        }
        return part(Response.Status.PARTIAL_CONTENT, first, last - first + 1)
                .header("Content-Range", "bytes " + first + "-" + last + "/" + length);
    }

    private Response.ResponseBuilder part(Response.Status status, long offset, long count) {
        return Response.status(status)
                .type(mediaType)
                .header("Accept-Ranges", "bytes")
                .header(HttpHeaders.CONTENT_LENGTH, count)
                .entity((StreamingOutput) out -> source.copy(offset, count, out));
    }
}
