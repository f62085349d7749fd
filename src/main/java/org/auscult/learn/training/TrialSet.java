package org.auscult.learn.training;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.auscult.learn.Json;
import org.auscult.learn.model.Design;
import org.auscult.learn.model.Member;
import org.auscult.learn.network.Sample;
import org.auscult.learn.network.Weights;
import org.auscult.sound.feature.FeatureMap;

/**
 * A search's data, as one ZIP file that can be sent to another machine: features and answers of the training and
 * validation recordings. It has no audio, no patient's id and nothing of the test part.
 */
public final class TrialSet implements AutoCloseable {

    static final String INDEX = "index.json";

    /** A recording's samples, which are numbered through the whole file. */
    record SampleRange(int first, int count, int outcome) {}

    /**
     * What is in the file.
     *
     * @param training recordings, repeated in the proportions in which they are to be drawn
     * @param balanced the same for the validation loss, as places in {@code validation}
     */
    record Index(
            Design design,
            int epochSize,
            long seed,
            List<SampleRange> training,
            List<SampleRange> validation,
            List<Integer> balanced) {}

    private final ZipFile zip;
    private final Index index;
    private final FeatureMap shape;

    public TrialSet(Path file) throws IOException {
        zip = new ZipFile(file.toFile());
        index = Json.read(new String(bytesOf(zip.getEntry(INDEX)), UTF_8), Index.class);
        shape = index.design().blank();
    }

    static String sampleEntry(int number) {
        return "samples/" + number;
    }

    static String weightsEntry(String network) {
        return "weights/" + network;
    }

    static byte[] bytesOf(Sample sample) {
        List<float[]> arrays = new ArrayList<>(List.of(sample.input().values(), sample.answer()));
        if (sample.timedAnswer() != null) {
            arrays.addAll(List.of(sample.timedAnswer()));
        }
        return new Weights(arrays).toBytes();
    }

    public Design design() {
        return index.design();
    }

    /** Training samples, with the classes in balance. */
    public List<Sample> draw(int count, RandomGenerator random) {
        return Stream.generate(() ->
                        index.training().get(random.nextInt(index.training().size())))
                .map(range -> sample(range, random.nextInt(range.count())))
                .limit(count)
                .toList();
    }

    Index index() {
        return index;
    }

    Sample sample(SampleRange range, int number) {
        List<float[]> arrays = Weights.fromBytes(bytesOf(zip.getEntry(sampleEntry(range.first() + number))))
                .tensors();
        float[][] timed = arrays.subList(2, arrays.size()).toArray(float[][]::new);
        return new Sample(shape.withValues(arrays.get(0)), arrays.get(1), timed.length == 0 ? null : timed);
    }

    Member initialMember(String network) {
        ZipEntry entry = zip.getEntry(weightsEntry(network));
        return new Member(network, network, entry == null ? Weights.NONE : Weights.fromBytes(bytesOf(entry)));
    }

    private byte[] bytesOf(ZipEntry entry) {
        try (InputStream in = zip.getInputStream(entry)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException("Could not read the features", e);
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
