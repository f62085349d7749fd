package org.auscult.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.auscult.cli.Run;
import org.auscult.learn.Json;
import org.auscult.sound.decode.Decoder;
import org.auscult.sound.decode.UnreadableAudioException;
import org.auscult.sound.feature.Feature;
import org.auscult.sound.feature.FeatureSettings;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchCommandTest {

    @TempDir
    Path folder;

    private Path sound;
    private float[] mfcc;

    @BeforeEach
    void record() throws IOException, UnreadableAudioException {
        sound = Files.write(
                folder.resolve("a.wav"), Synthesizer.wheezing(0.3, 1).toWav());
        mfcc = Feature.MFCC
                .extractor(new FeatureSettings(22_050, 2048, 512, 128, 40))
                .extract(Decoder.decode(sound).sound().resampled(22_050))
                .values();
    }

    @ParameterizedTest
    @CsvSource({"1000000, met", "0, missed"})
    void saysWhetherTheTargetIsMet(int peerSeconds, String verdict) throws IOException {
        Run run = besideAPeerThatAnswers(mfcc, peerSeconds);

        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("largest difference 0.00000", "(target: at least 3.000, " + verdict + ")");
    }

    @Test
    void givesNoFigureBesideAPeerWithOtherValues() throws IOException {
        mfcc[7] += 0.5f;

        Run run = besideAPeerThatAnswers(mfcc, 1);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("The peer computes other values");
    }

    @ParameterizedTest
    @CsvSource({
        "training, --steps, 2, --steps must be positive",
        "training, --width, 1, width",
        "search, --particles, 2, from 2 to 50 particles"
    })
    void namesASettingThatIsOutOfRange(String row, String option, int status, String cause) {
        Run run = Run.of("bench", row, option, 0, folder);

        assertThat(run.status()).isEqualTo(status);
        assertThat(run.err().lines().findFirst().orElseThrow()).contains(cause);
    }

    private Run besideAPeerThatAnswers(float[] values, int seconds) throws IOException {
        Path python = Files.writeString(
                folder.resolve("python"),
                "#!/bin/sh\nread question; echo '" + Json.write(List.of(values)) + "'\nwhile read question; do echo "
                        + seconds + "; done\n");
        Files.setPosixFilePermissions(python, PosixFilePermissions.fromString("rwx------"));
        return Run.of("bench", "features", "--python", python, "--peer", "unused.py", sound);
    }
}
