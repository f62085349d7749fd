package org.auscult.clinic.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.auscult.learn.analysis.Analyzer;
import org.auscult.learn.model.Ensemble;
import org.auscult.learn.model.StarterModels;
import org.auscult.learn.model.Task;
import org.auscult.sound.ChestSite;
import org.auscult.sound.SoundKind;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JustDecodedTest {

    @Test
    void anAnalysisAfterTheCheckDecodesNothingAndGivesTheSameResult(@TempDir Path folder) throws Exception {
        Path file = Files.write(
                folder.resolve("lung.wav"), Synthesizer.wheezing(5, 3011).toWav());
        CheckedAudio checked = CheckedAudio.of(file, "lung.wav", CaptureSource.at(ChestSite.TRACHEA, null));
        Path absent = folder.resolve("absent.wav");

        try (Ensemble model = Ensemble.load(StarterModels.of(Task.LUNG_FINDINGS).orElseThrow())) {
            assertThat(Analyzer.analyze(JustDecoded.of(checked.sha256(), absent), "", SoundKind.LUNG, List.of(model))
                            .toJson())
                    .isEqualTo(Analyzer.analyze(file, "", List.of(model)).toJson());
            assertThatThrownBy(() -> Analyzer.analyze(
                            JustDecoded.of(checked.sha256(), absent), "", SoundKind.LUNG, List.of(model)))
                    .as("it is kept for one analysis")
                    .hasMessageContaining("no such file");
        }
    }
}
