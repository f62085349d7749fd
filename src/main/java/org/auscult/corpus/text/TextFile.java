package org.auscult.corpus.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A decoded text file whose lines end in line feeds. */
public record TextFile(Place place, String text) {

    private static final int LARGEST_MEGABYTES = 64;

    public static TextFile read(Path file) throws IOException {
        return of(file.toString(), bytesOf(file));
    }

    /** Refuses bytes that could be read in more than one way. */
    public static TextFile of(String name, byte[] bytes) throws MalformedFileException {
        Place place = new Place(name);
        String text = Encodings.decode(place, bytes);
        return new TextFile(place, text.replace("\r\n", "\n").replace('\r', '\n'));
    }

    static byte[] bytesOf(Path file) throws IOException {
        Place place = new Place(file.toString());
        if (!Files.isRegularFile(file)) {
            throw place.fault(Files.isDirectory(file) ? "this is a folder, not a file" : "there is no such file");
        }
        if (!Files.isReadable(file)) {
            throw place.fault("you have no permission to read this file");
        }
        if (Files.size(file) > LARGEST_MEGABYTES << 20) {
            throw place.fault("a file of labels cannot be larger than " + LARGEST_MEGABYTES + " MB");
        }
        return Files.readAllBytes(file);
    }

    /** The lines that hold something, each cut into cells. */
    public List<Row> rows(Function<String, List<String>> cutter) {
        List<String> lines = text.lines().toList();
        return IntStream.range(0, lines.size())
                .mapToObj(index -> new Row(place.at("line", index + 1L), cutter.apply(lines.get(index))))
                .filter(row -> !row.isBlank())
                .toList();
    }
}
