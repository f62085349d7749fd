package org.auscult.cli.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.auscult.cli.Run;
import org.auscult.clinic.Examples;
import org.auscult.label.DiseaseGroup;
import org.auscult.learn.analysis.TaskResult;
import org.auscult.learn.evaluation.Reliability;
import org.auscult.learn.model.StarterModels;
import org.auscult.learn.model.Task;
import org.auscult.sound.Sound;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainReproductionTest {
    @TempDir
    static Path folder;

    private static Path table;

    @BeforeAll
    static void writeRecordings() throws Exception {
        List<String> rows = new ArrayList<>(List.of("file,patient,label"));
        for (int patient = 0; patient < 10; patient++) {
            Sound sound = patient % 2 == 0
                    ? Synthesizer.breathing(6.2, patient).amplified(0.03)
                    : Synthesizer.wheezing(6.2, patient);
            Files.write(folder.resolve(patient + ".wav"), sound.toWav());
            rows.add(patient + ".wav,p" + patient + (patient % 2 == 0 ? ",healthy" : ",asthma"));
        }
        table = Files.write(folder.resolve("labels.csv"), rows);
    }

    @Test
    void printsEachMemberAndTheVoteBesideThePaperAndTheGuess() {
        Run run = Run.of("reproduce", "wall", table, "--split", "segment");

        assertThat(run.out().lines())
                .as(run.err())
                .map(line -> line.split("\\|", -1)[2].strip())
                .containsExactly(
                        "Wall et al. 2022",
                        "---",
                        "the paper's figure",
                        "a-crnn",
                        "a-bilstm",
                        "a-bigru",
                        "cnn-1d",
                        "vote",
                        "the best guess without audio");
        assertThat(run.out()).contains("0.98").containsPattern("vote +\\| 1.00");
    }

    @Test
    void printsALineOfJsonForASplit() {
        JsonObject line = JsonParser.parseString(Run.of("reproduce", "choi", table, "--split", "recording", "--json")
                        .out())
                .getAsJsonObject();

        assertThat(line.keySet())
                .containsExactly("paper", "split", "accuracy", "balancedAccuracy", "icbhiScore", "auroc");
        assertThat(line.get("paper").getAsString() + " " + line.get("split").getAsString())
                .isEqualTo("choi recording");
    }

    @Test
    void refusesAnUnknownPaperAndMissingData() {
        assertThat(Run.of("reproduce", "smith", table).status()).isEqualTo(2);
        assertThat(Run.of("reproduce", "wall", folder.resolve("none")).status()).isEqualTo(1);
    }

    @Test
    void aModelFromASplitByCopyCountsAsUntested() {
        Path out = folder.resolve("copies.auscult");

        Run run = Run.of(
                "train",
                table,
                "--split-by",
                "copy",
                "--width",
                "0.06",
                "--segment",
                "3",
                "--epochs",
                "1",
                "--epoch-size",
                "8",
                "--batch",
                "4",
                "--out",
                out);

        assertThat(run.out()).as(run.err()).contains("a fifth of the augmented copies", "20 examples");
        assertThat(Bundles.read(out).reliability()).isEqualTo(Reliability.UNTESTED);
    }

    @Test
    void anEnsembleCarriesItsModelOfFindingsAndNamesItsSearch() throws Exception {
        Path out = folder.resolve("groups.auscult");

        Run run = Run.of(
                "train",
                table,
                "--variant",
                "with-findings",
                "--search",
                "check",
                "--width",
                "0.06",
                "--epoch-size",
                "32",
                "--out",
                out);

        assertThat(run.out())
                .as(run.err())
                .contains("come from PSO with 2 particles and 2 iterations", "obstructive group, by person");
        assertThat(Bundles.read(out).model().findings().id())
                .isEqualTo(StarterModels.of(Task.LUNG_FINDINGS).orElseThrow().id());
        TaskResult result = Examples.analysisIn(Run.of("analyze", "--model", out, "--json", folder.resolve("1.wav"))
                        .out())
                .results()
                .get("lung-disease");
        assertThat(result.groups().get(DiseaseGroup.OBSTRUCTIVE))
                .isCloseTo(result.probabilities().get("asthma"), within(1e-5));
    }
}
