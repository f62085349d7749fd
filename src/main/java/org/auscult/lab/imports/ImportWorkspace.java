package org.auscult.lab.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.partitioningBy;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.file.PathUtils;
import org.auscult.base.Sha256;
import org.auscult.corpus.Corpus;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.UnreadableCorpusException;
import org.auscult.corpus.archive.Unpacker;
import org.auscult.corpus.audit.Inspection;
import org.auscult.corpus.folder.FileNames;
import org.auscult.corpus.folder.Folder;
import org.auscult.corpus.layout.Corpora;
import org.auscult.corpus.layout.Origins;
import org.auscult.corpus.layout.TableWriter;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.Table;

/** An import's files, unpacked on the disk for as long as one job runs. */
final class ImportWorkspace implements AutoCloseable {

    private static final int MOST_TABLES = 5;
    private static final int MOST_HEADERS = 200;

    private final Path root = Files.createTempDirectory("import-");
    private final Path folder = Files.createDirectory(root.resolve("upload"));

    private List<Path> tables = List.of();

    ImportWorkspace() throws IOException {}

    /** A table that is sent beside an archive labels its audio, whatever other tables are in there. */
    Corpus read(UploadedFiles sent, DatasetImport work) throws IOException, UnreadableCorpusException {
        PathUtils.cleanDirectory(folder);
        Map<Boolean, List<String>> names =
                sent.namesOf(work.getId()).stream().collect(partitioningBy(Unpacker::isArchive));
        List<String> archives = names.getOrDefault(true, List.of());
        List<String> others = names.getOrDefault(false, List.of());
        for (String name : others) {
            sent.copy(work.getId(), name, folder.resolve(name));
        }
        for (String name : archives) {
            Path archive = root.resolve(name);
            sent.copy(work.getId(), name, archive);
            Unpacker.unpack(archive, folder);
            Files.delete(archive);
        }
        List<Path> beside =
                others.stream().map(folder::resolve).filter(FileNames::isTable).toList();
        if (!archives.isEmpty() && beside.size() == 1) {
            tables = beside;
            return Corpora.read(beside.getFirst(), folder, work.getColumns());
        }
        tables = new Folder(folder, unopened -> {}).tables();
        return Corpora.read(folder, null, work.getColumns());
    }

    /** Of the tables that the last reading met, whether or not it could use them. */
    List<String> headers() throws IOException {
        Set<String> headers = new LinkedHashSet<>();
        for (Path table : tables.size() > MOST_TABLES ? List.<Path>of() : tables) {
            try {
                headers.addAll(Table.likelyHeaders(table));
            } catch (MalformedFileException e) {
                // The preview names the fault, which no choice of columns would mend.
            }
        }
        return headers.stream().limit(MOST_HEADERS).toList();
    }

    /** After which no choice of columns can bring the recordings back. */
    void forgetTables() {
        tables = List.of();
    }

    UploadSummary summarise(Corpus read) throws IOException {
        var corpus = new Corpus(
                read.layout(),
                read.source(),
                read.recordings(),
                read.warnings().stream().map(this::asSent).toList());
        List<String> contents = new ArrayList<>();
        for (LabelledRecording recording : corpus.recordings()) {
            contents.add(LabelledJson.of(recording.at(Path.of(Sha256.of(recording.audio())))));
        }
        return new UploadSummary(
                Preview.of(corpus, Inspection.of(corpus, false)),
                Sha256.of(contents.stream().sorted().collect(joining("\n"))),
                Origins.likelyKindOf(corpus.recordings()));
    }

    /** An archive of just these recordings, at the paths that they had, with a new label table. */
    Path pack(List<LabelledRecording> recordings) throws IOException {
        Path archive = Files.createTempFile(root, "screened-", ".zip");
        List<LabelledRecording> rows = new ArrayList<>();
        try (var zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(archive)))) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (LabelledRecording recording : recordings) {
                Path path = asSent(recording).audio();
                zip.putNextEntry(new ZipEntry(path.toString()));
                Files.copy(recording.audio(), zip);
                // The table would put an apostrophe before a leading digit, and its reader accepts a longer path.
                rows.add(recording.at(
                        Character.isLetter(path.toString().charAt(0))
                                ? path
                                : Path.of("upload").resolve(path)));
            }
            zip.putNextEntry(new ZipEntry("labels.csv"));
            zip.write(TableWriter.csv(rows).getBytes(UTF_8));
        }
        return archive;
    }

    /** With the path that it has in the upload. */
    LabelledRecording asSent(LabelledRecording recording) {
        return recording.at(folder.relativize(recording.audio()));
    }

    /** Takes this machine's folders out of a message. */
    String asSent(String message) {
        return message.replace(folder + "/", "")
                .replaceFirst("^" + Pattern.quote(folder.toString()), "The upload")
                .replace(folder.toString(), "the upload");
    }

    @Override
    public void close() throws IOException {
        PathUtils.deleteDirectory(root);
    }
}
