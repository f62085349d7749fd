package org.auscult.corpus.text;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BOMInputStream;

/** A decoded text file whose lines end in line feeds. */
public record TextFile(Place place, String text) {

    private static final int LARGEST_MEGABYTES = 64;
    private static final Pattern UNDECODED = Pattern.compile("[\\x00-\\x08\\uFFFD]");

    public static TextFile read(Path file) throws IOException {
        return of(file.toString(), bytesOf(file));
    }

    /** Reads UTF-8, or UTF-16 with its byte-order mark. A file in a code page does not say in which, so it is refused. */
    public static TextFile of(String name, byte[] bytes) throws MalformedFileException {
        Place place = new Place(name);
        String text = decode(bytes).replace("\r\n", "\n").replace('\r', '\n');
        Matcher undecoded = UNDECODED.matcher(text);
        if (undecoded.find()) {
            throw place.at("line", text.substring(0, undecoded.end()).lines().count())
                    .fault(
                            "this is not text, or its encoding is unknown; save it as UTF-8 (in Excel, as \"CSV UTF-8\" or XLSX)");
        }
        return new TextFile(place, text);
    }

    private static String decode(byte[] bytes) {
        try (BOMInputStream in = BOMInputStream.builder()
                .setByteArray(bytes)
                .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
                .get()) {
            return IOUtils.toString(in, Charset.forName(requireNonNullElse(in.getBOMCharsetName(), "UTF-8")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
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
