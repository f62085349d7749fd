package org.auscult.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.auscult.corpus.layout.Corpora;

/** Builds a dataset in a temporary folder. Reading decodes nothing, so audio files may be empty. */
public record Fixture(Path root) {

    public Fixture text(String name, String content) throws IOException {
        return bytes(name, content.getBytes(UTF_8));
    }

    public Fixture bytes(String name, byte[] content) throws IOException {
        Path file = root.resolve(name);
        Files.createDirectories(file.getParent());
        Files.write(file, content);
        return this;
    }

    public Fixture audio(String... names) throws IOException {
        for (String name : names) {
            text(name, "");
        }
        return this;
    }

    public Corpus read() throws UnreadableCorpusException {
        return Corpora.read(root);
    }
}
