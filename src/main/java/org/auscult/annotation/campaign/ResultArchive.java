package org.auscult.annotation.campaign;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.auscult.annotation.label.LabelFiles;
import org.auscult.annotation.label.Labelling;
import org.auscult.base.Slugs;
import org.auscult.corpus.annotation.AnnotationFormat;
import org.auscult.corpus.annotation.Export;

/** A ZIP with a label file for each recording, and a table of what those files cannot hold. */
record ResultArchive(LabelFiles files, AnnotationFormat format) {
    /** The hash ties a label file to its audio without the audio's name, which can be a patient's. */
    record Original(UUID id, String sha256) {}

    byte[] of(List<Original> originals, Map<UUID, Labelling> results) {
        var bytes = new ByteArrayOutputStream();
        var table = new StringBuilder();
        try (var zip = new ZipOutputStream(bytes);
                var rows = new CSVPrinter(table, CSVFormat.DEFAULT)) {
            rows.printRecord("file", "audio_sha256", "quality", "diagnosis", "left_out");
            for (Original original : originals) {
                Labelling result = Objects.requireNonNull(results.get(original.id()));
                String name = original.id() + format.extension();
                Export export = files.write(result, format);
                add(zip, name, export.text());
                rows.printRecord(
                        name,
                        original.sha256(),
                        Slugs.of(Objects.requireNonNull(result.quality())),
                        result.diagnosis(),
                        String.join(" ", export.losses()));
            }
            add(zip, "recordings.csv", table.toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void add(ZipOutputStream zip, String name, String text) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(text.getBytes(StandardCharsets.UTF_8));
    }
}
