package org.auscult.cli.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.auscult.cli.shared.ExitStatus;
import org.auscult.sound.Sound;
import org.auscult.sound.decode.DecodedAudio;
import org.auscult.sound.decode.Decoder;
import org.auscult.sound.decode.UnreadableAudioException;
import org.auscult.sound.feature.Feature;
import org.auscult.sound.feature.FeatureMap;
import org.auscult.sound.feature.FeatureSettings;
import org.auscult.sound.feature.Npy;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "features",
        description = "Writes a feature of each recording to DIR/<file name>.npy.",
        showDefaultValues = true)
public final class FeaturesCommand implements Callable<Integer> {

    @Spec
    CommandSpec spec;

    @Option(
            names = "--feature",
            required = true,
            paramLabel = "NAME",
            description = "waveform, spectrogram, log-mel, mfcc, mfcc-stack, chroma, gfcc or imfcc.")
    Feature feature;

    @Option(names = "--rate", paramLabel = "HZ", description = "Resamples first. Default: the file's own rate.")
    @Nullable
    Integer rate;

    @Option(names = "--n-fft", paramLabel = "N", description = "Samples in a frame.")
    int fft = 2048;

    @Option(names = "--hop", paramLabel = "N", description = "Samples from one frame to the next.")
    int hop = 512;

    @Option(names = "--n-mels", paramLabel = "N", description = "Mel or gammatone bands.")
    int bands = 128;

    @Option(names = "--n-mfcc", paramLabel = "N", description = "Cepstral coefficients.")
    int coefficients = 40;

    @Option(names = "--out", required = true, paramLabel = "DIR")
    Path out;

    @Parameters(arity = "1..*", paramLabel = "FILE")
    List<Path> files;

    @Override
    public Integer call() throws IOException {
        checkCall();
        Files.createDirectories(out);
        int status = 0;
        for (Path file : files) {
            try {
                write(file);
            } catch (UnreadableAudioException e) {
                spec.commandLine().getErr().println(file + ": " + e.getMessage());
                status = ExitStatus.REFUSED;
            }
        }
        return status;
    }

    private void checkCall() {
        try {
            settings(rate == null ? 4000 : rate);
        } catch (IllegalArgumentException e) {
            throw new ParameterException(spec.commandLine(), e.getMessage(), e);
        }
        Set<Path> names = new HashSet<>();
        for (Path file : files.stream().distinct().toList()) {
            if (!names.add(file.getFileName())) {
                throw new ParameterException(
                        spec.commandLine(),
                        "Two files are named " + file.getFileName() + ": one result would replace the other");
            }
        }
    }

    private void write(Path file) throws UnreadableAudioException, IOException {
        DecodedAudio audio = rate == null ? Decoder.decode(file) : Decoder.decode(file, rate);
        audio.warnings().forEach(warning -> spec.commandLine().getErr().println(file + ": " + warning));
        Sound sound = rate == null ? audio.sound() : audio.sound().resampled(rate);
        FeatureMap map = feature.extractor(settings(sound.rate())).extract(sound);
        int[] shape = feature == Feature.WAVEFORM
                ? new int[] {map.frames()}
                : map.channels() == 1
                        ? new int[] {map.rows(), map.frames()}
                        : new int[] {map.channels(), map.rows(), map.frames()};
        Npy.write(out.resolve(file.getFileName() + ".npy"), map.values(), shape);
    }

    private FeatureSettings settings(int atRate) {
        return new FeatureSettings(atRate, fft, hop, bands, coefficients);
    }
}
