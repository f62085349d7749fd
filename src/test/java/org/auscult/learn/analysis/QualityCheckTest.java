package org.auscult.learn.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.auscult.cli.Run;
import org.auscult.clinic.Examples;
import org.auscult.clinic.recording.CaptureSource;
import org.auscult.clinic.recording.CheckedAudio;
import org.auscult.learn.model.Ensemble;
import org.auscult.learn.model.StarterModels;
import org.auscult.learn.model.Task;
import org.auscult.sound.ChestSite;
import org.auscult.sound.Faults;
import org.auscult.sound.Filters;
import org.auscult.sound.Quality;
import org.auscult.sound.Sound;
import org.auscult.sound.SoundKind;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class QualityCheckTest {

    @TempDir
    Path folder;

    static Stream<Arguments> sounds() {
        return Stream.of(
                Arguments.of(Synthesizer.breathing(12, 1), SoundKind.LUNG, Quality.OK),
                Arguments.of(Synthesizer.wheezing(12, 2), SoundKind.LUNG, Quality.OK),
                Arguments.of(Synthesizer.crackling(12, 3), SoundKind.LUNG, Quality.OK),
                Arguments.of(Synthesizer.heartbeat(12, 1), SoundKind.HEART, Quality.OK),
                Arguments.of(brownNoise(), SoundKind.LUNG, Quality.NOISY),
                Arguments.of(brownNoise(), SoundKind.HEART, Quality.NOISY),
                Arguments.of(
                        Synthesizer.breathing(12, 1)
                                .plus(Synthesizer.heartbeat(12, 2).amplified(0.5)),
                        SoundKind.LUNG,
                        Quality.OK),
                Arguments.of(Faults.withHum(Synthesizer.breathing(12, 1), 50, -20), SoundKind.LUNG, Quality.OK));
    }

    @ParameterizedTest
    @MethodSource("sounds")
    void givesOneVerdictAtUploadAndAfterAnalysisWithOrWithoutModels(Sound sound, SoundKind kind, Quality expected)
            throws Exception {
        Path file = Files.write(folder.resolve("sound.wav"), sound.toWav());
        ChestSite site = kind == SoundKind.LUNG ? ChestSite.POSTERIOR_LEFT : ChestSite.MITRAL;
        Task task = kind == SoundKind.LUNG ? Task.LUNG_FINDINGS : Task.HEART;

        try (Ensemble model = Ensemble.load(StarterModels.of(task).orElseThrow())) {
            assertThat(CheckedAudio.of(file, "sound.wav", CaptureSource.at(site, null))
                            .quality())
                    .isEqualTo(expected);
            assertThat(Analyzer.analyze(file, "sound.wav", List.of(model)).quality())
                    .isEqualTo(expected.slug());
            assertThat(Analyzer.analyze(new DecodedFile(file), "sound.wav", kind, List.of())
                            .quality())
                    .isEqualTo(expected.slug());
        }
    }

    @Test
    void saysWhatToDoInPlaceOfEveryAnswerWhereNoBodyIsHeard() throws Exception {
        Analysis analysis = analysed(brownNoise());

        assertThat(analysis.results().values())
                .hasSize(2)
                .allSatisfy(result -> assertThat(result.reason()).startsWith("No chest can be heard"));
        assertThat(analysis.measurements()).isEqualTo(Measurements.NONE);
        assertThat(analysis.segments()).isEmpty();
    }

    @Test
    void aDoubtHidesNoFindingButWithholdsTheRate() throws Exception {
        Analysis analysis = analysed(Synthesizer.wheezing(12.8, 1).amplified(20));

        assertThat(analysis.quality()).isEqualTo("clipped");
        assertThat(analysis.results().values()).noneMatch(TaskResult::abstained);
        assertThat(analysis.results().get("lung-findings").present()).contains("wheeze");
        assertThat(analysis.measurements().respiratoryRate()).isNull();
    }

    private Analysis analysed(Sound sound) throws Exception {
        Path file = Files.write(folder.resolve("lung.wav"), sound.toWav());
        return Examples.analysisIn(Run.of("analyze", "--json", file).out());
    }

    private static Sound brownNoise() {
        return Filters.lowPass(Synthesizer.whiteNoise(48_000, 4000, new SplittableRandom(1)), 1, 20)
                .atLevel(0.1);
    }
}
