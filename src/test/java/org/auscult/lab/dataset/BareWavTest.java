package org.auscult.lab.dataset;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.auscult.sound.Sound;
import org.auscult.sound.decode.Decoder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BareWavTest {

    @Test
    void theSamplesSurviveExactly(@TempDir Path folder) throws Exception {
        for (float[] samples : List.of(new float[] {0.5f, -1, 0}, new float[] {0.5f, 1e-6f, 1})) {
            Path file = Files.write(folder.resolve("a.wav"), BareWav.of(new Sound(samples, 4000)));

            assertThat(Decoder.decode(file).sound().samples()).containsExactly(samples);
        }
    }
}
