package org.auscult.lab.imports;

import static java.util.stream.Collectors.partitioningBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import org.apache.commons.io.file.PathUtils;
import org.auscult.corpus.Corpora;
import org.auscult.corpus.Corpus;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Unpacker;
import org.auscult.corpus.UnreadableCorpusException;

/** An import's files, unpacked on the disk for as long as one job runs. */
final class ImportWorkspace implements AutoCloseable {

    private final Path root = Files.createTempDirectory("import-");
    private final Path folder = Files.createDirectory(root.resolve("upload"));

    ImportWorkspace() throws IOException {}

    /** A table that is sent beside an archive labels its audio, whatever other tables are in there. */
    Corpus read(UploadedFiles sent, UUID importId) throws IOException, UnreadableCorpusException {
        Map<Boolean, List<String>> names = sent.namesOf(importId).stream().collect(partitioningBy(Unpacker::isArchive));
        List<String> archives = names.getOrDefault(true, List.of());
        List<String> others = names.getOrDefault(false, List.of());
        for (String name : others) {
            sent.copy(importId, name, folder.resolve(name));
        }
        for (String name : archives) {
            Path archive = root.resolve(name);
            sent.copy(importId, name, archive);
            Unpacker.unpack(archive, folder);
            Files.delete(archive);
        }
        List<Path> tables =
                others.stream().map(folder::resolve).filter(Corpora::isTable).toList();
        return !archives.isEmpty() && tables.size() == 1
                ? Corpora.read(tables.getFirst(), folder)
                : Corpora.read(folder);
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
