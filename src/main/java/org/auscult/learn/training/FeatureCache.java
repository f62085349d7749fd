package org.auscult.learn.training;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.auscult.base.Sha256;
import org.auscult.learn.Json;
import org.auscult.learn.data.Example;
import org.auscult.learn.model.Design;
import org.auscult.learn.network.Weights;
import org.auscult.learn.recipe.FrontEnd;
import org.auscult.sound.Sound;
import org.auscult.sound.augment.Augmentation;
import org.auscult.sound.feature.Extractor;
import org.auscult.sound.feature.FeatureMap;

/** The features of a recording's segments, kept on disk by the hash of its audio and of the settings. */
final class FeatureCache {

    /** Raise it when features or augmentation change. */
    private static final int VERSION = 3;

    private static final Duration KEPT_UNUSED = Duration.ofDays(30);
    private static final int AUGMENTED_PER_SEGMENT = 8;
    private static final int MOST_AUGMENTED = 64;
    private static final int MOST_PLAIN = 8;

    private final Path folder;
    private final Design design;
    private final FrontEnd frontEnd;
    private final Extractor extractor;
    private final FeatureMap shape;
    private int found;

    FeatureCache(Path folder, Design design) throws IOException {
        this.folder = Files.createDirectories(folder);
        this.design = design;
        this.frontEnd = design.frontEnd();
        this.extractor = frontEnd.extractor();
        this.shape = frontEnd.blank();
    }

    /** How many recordings did not have to be computed. */
    int found() {
        return found;
    }

    /** Unchanged segments that cover the recording evenly. */
    List<Excerpt> plain(Example example) throws IOException {
        return cached(example, "plain", () -> {
            Sound sound = example.sound().get();
            int count = Math.min(MOST_PLAIN, segmentsIn(sound));
            long spare = Math.max(0, sound.samples().length - frontEnd.segmentLength());
            return IntStream.range(0, count)
                    .mapToObj(i -> Excerpt.of(
                            sound, (int) (spare * i / Math.max(1, count - 1)), frontEnd, same -> same, extractor))
                    .toList();
        });
    }

    /** Random segments, augmented as the recipe says. Their background is noise, so they hold no other recording. */
    List<Excerpt> augmented(Example example) throws IOException {
        return cached(example, design.recipe() + "/" + design.variant(), () -> {
            Sound sound = example.sound().get();
            var random = new SplittableRandom(example.fingerprint().hashCode());
            var supplies = new Augmentation.Supplies(random, () -> SampleSource.noise(frontEnd, random));
            Augmentation augmentation = design.plan().augmentation();
            return Stream.generate(() -> Excerpt.of(
                            sound,
                            Excerpt.randomStart(sound, frontEnd, random),
                            frontEnd,
                            excerpt -> augmentation.apply(excerpt, supplies),
                            extractor))
                    .limit(Math.min(MOST_AUGMENTED, AUGMENTED_PER_SEGMENT * segmentsIn(sound)))
                    .toList();
        });
    }

    void dropUnused() throws IOException {
        Instant oldest = Instant.now().minus(KEPT_UNUSED);
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                if (Files.getLastModifiedTime(file).toInstant().isBefore(oldest)) {
                    Files.delete(file);
                }
            }
        }
    }

    private int segmentsIn(Sound sound) {
        return Math.ceilDiv(sound.samples().length, frontEnd.segmentLength());
    }

    private List<Excerpt> cached(Example example, String kind, Supplier<List<Excerpt>> compute) throws IOException {
        Path file = folder.resolve(
                Sha256.of(VERSION + example.fingerprint() + Json.write(frontEnd) + design.preprocessing() + kind));
        try {
            List<Excerpt> cuts = unpacked(Files.readAllBytes(file));
            Files.setLastModifiedTime(file, FileTime.from(Instant.now()));
            found++;
            return cuts;
        } catch (NoSuchFileException | IllegalArgumentException missingOrDamaged) {
            byte[] bytes = packed(compute.get());
            Files.move(
                    Files.write(Files.createTempFile(folder, "", ".part"), bytes),
                    file,
                    StandardCopyOption.ATOMIC_MOVE);
            // Read back, so that a run is the same with and without the cache.
            return unpacked(bytes);
        }
    }

    private static byte[] packed(List<Excerpt> cuts) {
        return new Weights(cuts.stream()
                        .flatMap(cut -> Stream.of(
                                new float[] {(float) cut.start(), (float) cut.seconds(), (float) cut.changedSeconds()},
                                cut.features().values()))
                        .toList())
                .toBytes();
    }

    private List<Excerpt> unpacked(byte[] bytes) {
        List<float[]> arrays = Weights.fromBytes(bytes).tensors();
        List<Excerpt> cuts = new ArrayList<>();
        for (int i = 0; i + 1 < arrays.size() && arrays.get(i + 1).length == shape.values().length; i += 2) {
            float[] times = arrays.get(i);
            cuts.add(new Excerpt(shape.withValues(arrays.get(i + 1)), times[0], times[1], times[2]));
        }
        if (cuts.isEmpty() || 2 * cuts.size() != arrays.size()) {
            throw new IllegalArgumentException("the features are damaged");
        }
        return cuts;
    }
}
