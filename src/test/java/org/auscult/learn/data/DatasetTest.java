package org.auscult.learn.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.auscult.corpus.layout.Corpora;
import org.auscult.learn.SyntheticCorpus;
import org.auscult.sound.Sound;
import org.auscult.sound.SoundKind;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DatasetTest {

    @TempDir
    Path folder;

    @Test
    void leavesOutUnreadableFilesAndCopiesWithConflictingLabels() throws Exception {
        SyntheticCorpus.write(folder, 100, 6);
        Files.copy(audio(100), audio(101), StandardCopyOption.REPLACE_EXISTING);
        Files.writeString(audio(102), "not sound");

        try (Dataset dataset = load(Selection.all(Target.DIAGNOSIS))) {
            assertThat(dataset.examples())
                    .extracting(Example::patient)
                    .containsExactly("icbhi/103", "icbhi/104", "icbhi/105");
            assertThat(dataset.leftOut())
                    .isEqualTo(Map.of("silent or unreadable", 1, "identical audio with conflicting labels", 2));
        }
    }

    @Test
    void hidesDigitalSilenceAndMovesTheMarksWithIt() throws Exception {
        SyntheticCorpus.write(folder, 100, 1);
        float[] samples = Synthesizer.wheezing(6.4, 1).resampled(4000).samples();
        Arrays.fill(samples, 0, 4000, 0);
        Files.write(audio(100), new Sound(samples, 4000).toWav());

        try (Dataset dataset = load(Selection.all(Target.FINDINGS))) {
            Example example = dataset.examples().getFirst();
            assertThat(example.sound().get().seconds()).isCloseTo(5.4, within(0.01));
            assertThat(example.spans().get(1).span().start()).isCloseTo(0.5, within(0.01));
            assertThat(example.spans().get(1).findings()).containsExactly("wheeze");
        }
    }

    @Test
    void makesAnExampleOfEachCycleUnderItsNewName() throws Exception {
        SyntheticCorpus.write(folder, 100, 1);

        try (Dataset dataset = load(new Selection(Target.CYCLES, List.of(), Map.of("wheeze", "musical"), List.of()))) {
            assertThat(dataset.examples())
                    .extracting(Example::labelKey)
                    .containsExactly("normal", "musical", "normal", "musical");
            assertThat(dataset.examples().get(1).sound().get().seconds()).isCloseTo(1.2, within(0.01));
        }
    }

    private Path audio(int patient) {
        return folder.resolve(patient + "_1b1_Al_sc_Meditron.wav");
    }

    private Dataset load(Selection selection) throws Exception {
        return Dataset.load(List.of(Corpora.read(folder)), selection, SoundKind.LUNG, 4000, step -> {});
    }
}
