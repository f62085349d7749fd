package org.auscult.lab.dataset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.auscult.base.Slugs;
import org.auscult.clinic.recording.DecodingQueue;
import org.auscult.clinic.recording.ScratchFile;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.layout.Origins;
import org.auscult.corpus.layout.TableWriter;
import org.auscult.lab.imports.Aliases;
import org.auscult.sound.decode.Decoder;
import org.auscult.sound.decode.UnreadableAudioException;

/**
 * A version as a ZIP archive of audio with a label table. Public recordings keep their ids and bytes. Of the others only
 * the samples leave, since a file's name and its tags can name the patient.
 */
@ApplicationScoped
public class DatasetExport {
    /** A ZIP entry needs a time, and the same version should give the same archive. */
    private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private static final int HIGHEST_RATE = 48_000;

    @Inject
    private DatasetFiles files;

    @Inject
    private Aliases aliases;

    void write(DatasetVersion version, OutputStream out) throws IOException {
        Map<String, String> aliasOf = aliases.all();
        List<LabelledRecording> rows = new ArrayList<>();
        var zip = new ZipOutputStream(out);
        for (DatasetFiles.Member member : files.usable(version.getId())) {
            LabelledRecording recording = member.labelled();
            String id = recording.subject().id();
            boolean published = Origins.isPublished(Origins.of(id));
            String name = version.getTask().kind().slug() + "/" + member.stem()
                    + (published ? extensionOf(recording) : ".wav");
            begin(zip, name);
            if (published) {
                files.copy(member, zip);
            } else {
                zip.write(samplesOf(member));
            }
            rows.add(recording.at(Path.of(name)).with(recording.subject().as(aliasOf.getOrDefault(id, id))));
        }
        begin(zip, "labels.csv");
        zip.write(TableWriter.csv(rows).getBytes(UTF_8));
        begin(zip, "README.txt");
        zip.write(readme(version, rows).getBytes(UTF_8));
        zip.close();
    }

    private static void begin(ZipOutputStream zip, String name) throws IOException {
        var entry = new ZipEntry(name);
        entry.setTimeLocal(NO_TIME);
        zip.putNextEntry(entry);
    }

    private static String extensionOf(LabelledRecording recording) {
        return recording.audio().toString().replaceFirst("(?s).*\\.", ".").toLowerCase(Locale.ROOT);
    }

    private byte[] samplesOf(DatasetFiles.Member member) {
        try (ScratchFile file = ScratchFile.of(out -> files.copy(member, out))) {
            return DecodingQueue.run(
                    file.path(),
                    () -> BareWav.of(Decoder.decode(file.path(), HIGHEST_RATE).sound()));
        } catch (UnreadableAudioException e) {
            throw new IllegalStateException("The audio " + member.sha256() + " was readable when it was filed", e);
        }
    }

    private static String readme(DatasetVersion version, List<LabelledRecording> rows) {
        String credits = rows.stream()
                .map(row -> Origins.sourceOf(Origins.of(row.subject().id())))
                .distinct()
                .map(source -> "- %s: %s. Terms: %s\n".formatted(source.name(), source.citation(), source.terms()))
                .collect(joining());
        return """
                %s, exported from Auscult
                Task: %s, learning %s
                Hash of the version: %s
                Recordings: %d, and %d more withheld since it was frozen

                labels.csv describes each recording. To import the dataset, give Auscult this archive.

                Sources:
                %s""".formatted(
                        version.getTitle(),
                        version.getTask().slug(),
                        Slugs.of(version.getTarget()),
                        version.getHash(),
                        rows.size(),
                        version.getRecordings() - rows.size(),
                        credits);
    }
}
