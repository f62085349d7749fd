package org.auscult.api.http;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import jakarta.ws.rs.BadRequestException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.auscult.base.RefusedException;
import org.auscult.base.Slugs;
import org.auscult.clinic.recording.ScratchFile;
import org.auscult.clinic.recording.SiteGuess;
import org.auscult.sound.ChestSite;
import org.auscult.sound.decode.Decoder;
import org.jspecify.annotations.Nullable;

/** The multipart part {@code file} of a request. */
public record Upload(String name, ScratchFile file) implements AutoCloseable {

    /** Room for the multipart headers around the file. */
    private static final long ENVELOPE_BYTES = 1 << 16;

    public static Upload from(HttpServletRequest request) throws IOException {
        if (request.getContentLengthLong() > Decoder.MAX_BYTES + ENVELOPE_BYTES) {
            throw tooLarge();
        }
        Part part = filePart(request);
        try (InputStream in = part.getInputStream()) {
            return new Upload(Objects.toString(part.getSubmittedFileName(), ""), ScratchFile.of(in::transferTo));
        } finally {
            part.delete();
        }
    }

    private static Part filePart(HttpServletRequest request) {
        try {
            List<Part> files = request.getParts().stream()
                    .filter(part -> "file".equals(part.getName()))
                    .toList();
            if (files.size() != 1) {
                throw new BadRequestException("The request needs exactly one multipart part named \"file\".");
            }
            return files.getFirst();
        } catch (IllegalStateException e) {
            throw tooLarge(); // The container stops reading at the limit in web.xml.
        } catch (ServletException | IOException e) {
            throw new BadRequestException("The multipart body is malformed or was cut off.", e);
        }
    }

    private static RefusedException tooLarge() {
        return RefusedException.tooLarge("The file is larger than the limit of " + (Decoder.MAX_BYTES >> 20) + " MB.");
    }

    /** The position that the request names, or else the one that the file's name suggests. */
    public ChestSite site(@Nullable ChestSite named) {
        return Optional.ofNullable(named)
                .or(() -> SiteGuess.from(name))
                .orElseThrow(() ->
                        RefusedException.invalid("The file's name does not tell its position. Give site as one of "
                                + Slugs.all(ChestSite.class) + "."));
    }

    @Override
    public void close() {
        file.close();
    }
}
