package org.auscult.corpus.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.auscult.corpus.Corpus;
import org.auscult.corpus.Fixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TariqDatasetTest {

    @TempDir
    Path root;

    @Test
    void takesSetBByItsFoldersAsThePaperDid() throws Exception {
        Corpus pascal = new Fixture(root)
                .audio(
                        "set_b/murmur__112_1306243000964_A.wav",
                        "set_b/murmur_noisymurmur_135_1306428972976_A.wav",
                        "set_b/normal_noisynormal_101_1305030823364_B.wav",
                        "set_b/Bunlabelledtest__101_1305030823364_A.wav",
                        "set_a/murmur__201101051104.wav")
                .read();

        assertThat(TariqDataset.HEART.select(List.of(pascal)).getFirst().diagnoses())
                .isEqualTo(Map.of("murmur", 1, "noisy-murmur", 1, "noisy-normal", 1, "unlabelled", 1));
    }
}
