package org.auscult.cli.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.auscult.cli.Run;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FeaturesCommandTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            waveform    | (8000,)
            spectrogram | (1025, 16)
            log-mel     | (128, 16)
            mfcc        | (40, 16)
            mfcc-stack  | (3, 40, 16)
            chroma      | (12, 16)
            gfcc        | (40, 16)
            imfcc       | (40, 16)
            """)
    void writesEachFeatureWithTimeAsTheLastAxis(String feature, String shape) throws Exception {
        Path file =
                Files.write(folder.resolve("a.wav"), Synthesizer.breathing(2, 1).toWav());

        assertThat(Run.of("features", "--feature", feature, "--rate", 4000, "--out", folder.resolve("new"), file)
                        .status())
                .isZero();

        assertThat(Files.readString(folder.resolve("new/a.wav.npy"), ISO_8859_1))
                .contains("'shape': " + shape);
    }

    @Test
    void namesAnOutputFolderThatIsAFile() throws Exception {
        Path file =
                Files.write(folder.resolve("a.wav"), Synthesizer.breathing(1, 1).toWav());

        Run run = Run.of("features", "--feature", "mfcc", "--out", file, file);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).hasLineCount(1).contains("a.wav is a file, where a folder is needed");
    }

    @Test
    void tellsARefusedFileFromAWrongCall() throws Exception {
        Path text = Files.writeString(folder.resolve("a.wav"), "no sound");

        assertThat(Run.of("features", "--feature", "mfcc", "--out", folder, text)
                        .status())
                .isEqualTo(1);
        assertThat(Run.of("features", "--feature", "other", "--out", folder, text)
                        .status())
                .isEqualTo(2);
        assertThat(Run.of("features", "--feature", "mfcc", "--hop", 0, "--out", folder, text)
                        .status())
                .isEqualTo(2);
        assertThat(Run.of("features", "--feature", "mfcc", "--out", folder, text, "other/a.wav")
                        .err())
                .contains("Two files");
    }
}
