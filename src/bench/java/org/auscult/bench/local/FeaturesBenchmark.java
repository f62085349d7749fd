package org.auscult.bench.local;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.auscult.base.RefusedException;
import org.auscult.sound.Sound;
import org.auscult.sound.decode.Decoder;
import org.auscult.sound.decode.UnreadableAudioException;
import org.auscult.sound.feature.Extractor;
import org.auscult.sound.feature.Feature;
import org.auscult.sound.feature.FeatureSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** From audio files to librosa's default MFCC, in turns with a program in NumPy and SciPy. */
@Command(name = "features", description = "Times audio file to MFCC beside a Python peer, and compares their values.")
public final class FeaturesBenchmark extends BenchmarkCommand {

    static final FeatureSettings LIBROSA = new FeatureSettings(22_050, 2048, 512, 128, 40);

    private static final String DEFAULT_PEER = "numpy_mfcc.py";
    private static final int TURNS = 10;
    private static final int PASSES_PER_TURN = 4;

    /** Coefficients reach several hundred, and both sides round to 32 bits. */
    private static final double SAME_WITHIN = 0.01;

    @Option(
            names = "--peer",
            paramLabel = "FILE",
            description = "The peer's Python file. Default: one in NumPy and SciPy.")
    @Nullable
    Path peer;

    @Option(names = "--python", paramLabel = "FILE", description = "Default: " + PythonProcess.DEBIAN + ".")
    String python = PythonProcess.DEBIAN;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Audio files.")
    List<Path> files;

    @Override
    protected void measure(Path scratch) throws IOException, UnreadableAudioException {
        Extractor mfcc = Feature.MFCC.extractor(LIBROSA);
        List<float[]> values = features(mfcc);
        Path script = peer == null
                ? Files.writeString(scratch.resolve(DEFAULT_PEER), PythonProcess.source(DEFAULT_PEER))
                : peer;
        List<String> arguments = Stream.concat(Stream.of(script), files.stream())
                .map(Path::toString)
                .toList();
        try (var other = new PythonProcess(python, "mfcc_peer.py", arguments)) {
            double difference = largestDifference(values, other.ask("values", float[][].class));
            if (!(difference <= SAME_WITHIN)) {
                throw RefusedException.invalid("The peer computes other values: they differ by " + difference + ".");
            }
            double ours = Double.POSITIVE_INFINITY;
            double theirs = Double.POSITIVE_INFINITY;
            for (int turn = 0; turn < TURNS; turn++) {
                ours = Math.min(ours, CpuTimer.fastest(PASSES_PER_TURN, () -> features(mfcc)));
                for (int pass = 0; pass < PASSES_PER_TURN; pass++) {
                    theirs = Math.min(theirs, other.ask("time", Double.class));
                }
            }
            say("Auscult %.1f ms, peer %.1f ms; largest difference %.5f", 1e3 * ours, 1e3 * theirs, difference);
            atLeast("Times the peer's speed", theirs / ours, 3);
        }
    }

    /** Infinite if the shapes differ. */
    static double largestDifference(List<float[]> ours, float[][] theirs) {
        double largest = 0;
        for (int file = 0; file < ours.size(); file++) {
            float[] values = ours.get(file);
            if (values.length != theirs[file].length) {
                return Double.POSITIVE_INFINITY;
            }
            for (int i = 0; i < values.length; i++) {
                largest = Math.max(largest, Math.abs(values[i] - theirs[file][i]));
            }
        }
        return largest;
    }

    private List<float[]> features(Extractor mfcc) throws UnreadableAudioException {
        List<float[]> values = new ArrayList<>();
        for (Path file : files) {
            Sound sound = Decoder.decode(file, LIBROSA.rate()).sound().resampled(LIBROSA.rate());
            values.add(mfcc.extract(sound).values());
        }
        return values;
    }
}
