package org.auscult.lab.imports;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.auscult.base.RefusedException;
import org.auscult.base.Text;
import org.auscult.clinic.recording.ScratchFile;
import org.jspecify.annotations.Nullable;

/** A file for an import, received whole. It goes to the disk first, so that a sender who stalls holds no database connection. */
public record ImportFile(String name, ScratchFile content) implements AutoCloseable {

    private static final int BUFFER_BYTES = 1 << 16;
    private static final long MOST_GIGABYTES = 20;
    private static final int LONGEST_NAME_BYTES = 255;

    public static ImportFile from(@Nullable String fileName, InputStream body) {
        String name = checked(fileName);
        return new ImportFile(name, ScratchFile.of(out -> copy(body, name, out)));
    }

    private static String checked(@Nullable String fileName) {
        String name = Text.required(fileName, "file name", LONGEST_NAME_BYTES);
        if (name.matches("(?s)\\.\\.?|.*[/\\\\].*") || name.getBytes(UTF_8).length > LONGEST_NAME_BYTES) {
            throw RefusedException.invalid("\"" + name + "\" is not a plain file name. Send folders as a ZIP archive.");
        }
        return name;
    }

    private static void copy(InputStream body, String name, OutputStream out) throws IOException {
        long size = 0;
        for (byte[] part = nextPart(body, name); part.length > 0; part = nextPart(body, name)) {
            size += part.length;
            if (size > MOST_GIGABYTES << 30) {
                throw RefusedException.tooLarge(name + " is larger than the limit of " + MOST_GIGABYTES + " GB.");
            }
            out.write(part);
        }
    }

    private static byte[] nextPart(InputStream body, String name) {
        try {
            return body.readNBytes(BUFFER_BYTES);
        } catch (IOException e) {
            throw RefusedException.invalid("The upload of " + name + " was cut off.");
        }
    }

    @Override
    public void close() {
        content.close();
    }
}
