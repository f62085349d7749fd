package org.auscult.cli.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import org.auscult.cli.Run;
import org.auscult.clinic.Examples;
import org.auscult.learn.analysis.Analysis;
import org.auscult.learn.analysis.TaskResult;
import org.auscult.sound.Sound;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalyzeCommandTest {

    @TempDir
    Path folder;

    @Test
    void printsALineForEachFileInOrderAndGoesOnAfterARefusal() throws Exception {
        Path text = Files.writeString(folder.resolve("text.wav"), "Ward round at nine");
        Path empty = Files.createFile(folder.resolve("empty.wav"));
        Path good = write("good.wav", Synthesizer.breathing(10, 1));

        Run run = Run.of("analyze", "--json", text, good, empty);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.jsonLines())
                .extracting(line -> line.get("file").getAsString())
                .containsExactly(text.toString(), good.toString(), empty.toString());
        assertThat(run.jsonLines().getFirst().keySet()).containsExactly("file", "error");
        assertThat(run.jsonLines().getFirst().get("error").getAsString()).contains("text, not audio");
        assertThat(run.jsonLines().getLast().get("error").getAsString()).contains("empty");
    }

    @Test
    void votesByTheMeanOfTheFourNetworks() throws Exception {
        Analysis analysis = Examples.analysisIn(Run.of("analyze", "--json", write("a.wav", Synthesizer.wheezing(12, 1)))
                .out());
        TaskResult disease = analysis.results().get("lung-disease");

        assertThat(analysis.seconds()).isEqualTo(12);
        assertThat(disease.members()).containsOnlyKeys("a-crnn", "a-bilstm", "a-bigru", "cnn-1d");
        assertThat(disease.probabilities().values().stream().mapToDouble(p -> p).sum())
                .isCloseTo(1, within(1e-4));
        disease.probabilities()
                .forEach((name, vote) -> assertThat(disease.members().values().stream()
                                        .mapToDouble(member -> member.get(name))
                                        .sum()
                                / 4)
                        .isCloseTo(vote, within(1e-5)));
    }

    @ParameterizedTest
    @CsvSource({"0.5, copd, bronchiolitis", "70, bronchiolitis, copd"})
    void leavesOutTheDiseasesThatAnAgeRulesOut(String age, String ruledOut, String possible) throws Exception {
        Path file = write("a.wav", Synthesizer.wheezing(12, 1));

        TaskResult disease = Examples.analysisIn(
                        Run.of("analyze", "--age", age, "--json", file).out())
                .results()
                .get("lung-disease");

        assertThat(disease.probabilities()).containsKey(possible).doesNotContainKey(ruledOut);
        assertThat(disease.members().get("cnn-1d")).doesNotContainKey(ruledOut);
        assertThat(disease.probabilities().values().stream().mapToDouble(p -> p).sum())
                .isCloseTo(1, within(1e-4));
        assertThat(Run.of("analyze", "--age", "-1", file).status()).isEqualTo(2);
    }

    @Test
    void givesNoDiagnosisForSilence() throws Exception {
        Path silent = write("silent.wav", new Sound(new float[80_000], 8000));

        Analysis analysis =
                Examples.analysisIn(Run.of("analyze", "--json", silent).out());

        assertThat(analysis.quality()).isEqualTo("silent");
        assertThat(analysis.results().values()).isNotEmpty().allSatisfy(result -> {
            assertThat(result.abstained()).isTrue();
            assertThat(result.probabilities()).isNotEmpty();
        });
        assertThat(Run.of("analyze", silent).out())
                .contains("The recording is silent")
                .doesNotContain("%");
    }

    @Test
    void printsTheAnswerFirstAndTheRestOnlyOnRequest() throws Exception {
        Path file = write("a.wav", Synthesizer.wheezing(12.8, 1));

        String brief = Run.of("analyze", file).out();

        assertThat(brief.lines()).hasSize(2).first().asString().startsWith(file + ": Wheeze detected (wheeze ");
        assertThat(brief).contains("Respiratory rate 19 a minute.").doesNotContain("lung-disease", "cnn", "test");
        assertThat(Run.of("analyze", "--details", "--age", "5", file).out())
                .startsWith(brief)
                .contains("lung-disease (research): ", "a-crnn: ", "recordings of children it flagged");
    }

    @Test
    void refusesADamagedModel() throws Exception {
        Path file = write("a.wav", Synthesizer.breathing(5, 1));

        Run run = Run.of("analyze", "--model", file, file);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("not a model bundle");
        assertThat(run.out()).isEmpty();
    }

    private Path write(String name, Sound sound) throws Exception {
        return Files.write(folder.resolve(name), sound.toWav());
    }
}
