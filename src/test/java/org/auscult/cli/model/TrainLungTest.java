package org.auscult.cli.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import org.auscult.cli.Run;
import org.auscult.clinic.Examples;
import org.auscult.learn.SyntheticCorpus;
import org.auscult.learn.analysis.Analysis;
import org.auscult.learn.data.Target;
import org.auscult.learn.evaluation.Metric;
import org.auscult.learn.model.ModelCard;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainLungTest {

    private static final String BREATHS = "--recipe breaths --width 0.25 --batch 8 --learning-rate 0.01 ";

    @TempDir
    static Path folder;

    private static Path model;
    private static ModelCard card;

    @BeforeAll
    static void crossValidateAndTrainOnAllPatients() throws Exception {
        Path icbhi = SyntheticCorpus.write(folder.resolve("icbhi"), 100, 24);
        for (int patient = 100; patient < 124; patient++) {
            Files.writeString(
                    icbhi.resolve(patient + "_1b1_Al_sc_Meditron.txt"),
                    "0.1\t3.3\t0\tW\n3.3\t6.4\t0\tW\n".replace("W", patient % 2 == 0 ? "1" : "0"));
        }
        model = folder.resolve("lung");
        card = Trainings.card(
                "lung-findings", icbhi, model, BREATHS + "--epochs 3 --epoch-size 200 --folds 2 --final-copies 2");
    }

    @Test
    void keepsTheScoresOfTheFoldsAndClaimsNoTestOfTheFinalModel() {
        assertThat(card.data().selection().target()).isEqualTo(Target.BREATHS);
        assertThat(card.crossValidation().all().model().patients()).isEqualTo(24);
        assertThat(card.crossValidation().byPerson().overall()).containsKey(Metric.FALSE_ALARMS);
        assertThat(card.test()).isNull();
        assertThat(card.data().parts().get("training").patients()).isEqualTo(24);
        assertThat(card.data().hasHeard("icbhi/100")).isTrue();
    }

    @Test
    void learnsBreathsAndWheezes() throws Exception {
        Analysis analysis = analysed(model);

        assertThat(analysis.results().get("lung-findings").members()).hasSize(2);
        assertThat(analysis.results().get("lung-findings").present()).containsExactly("wheeze");
        assertThat(analysis.measurements().respiratoryRate()).isCloseTo(60 / 3.2, within(1.0));
    }

    @Test
    void addsAnOutsideTestToTheCardAndKeepsTheProbabilities() throws Exception {
        Path others = SyntheticCorpus.write(folder.resolve("others"), 200, 10);
        Path tested = folder.resolve("tested");

        Run run = Run.of("evaluate", "--model", model, others, "--add-to-card", "Ward 3", "--out", tested);

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(Run.of("evaluate", "--model", tested).out()).contains("Ward 3 (", "10 examples of 10 patients");
        assertThat(analysed(tested).results().get("lung-findings").probabilities())
                .isEqualTo(analysed(model).results().get("lung-findings").probabilities());
        assertThat(Run.of("evaluate", "--model", model, others, "--out", tested).status())
                .isEqualTo(2);
    }

    @Test
    void keepsTheFoldsOwnNetworksAndScoresNoTrainingOnlySource() throws Exception {
        Path audio = Files.createDirectories(folder.resolve("manikin"));
        Files.write(audio.resolve("a.wav"), Synthesizer.wheezing(6, 500).toWav());
        Path table = Files.writeString(
                audio.resolve("manikin.csv"), "file,patient,label,findings\na.wav,manikin,asthma,wheeze\n");
        Path joined = folder.resolve("joined");

        ModelCard folds = Trainings.card(
                "lung-findings",
                folder.resolve("icbhi"),
                joined,
                BREATHS + "--epochs 1 --epoch-size 16 --folds 2 --keep-folds --train-only " + table);

        assertThat(analysed(joined).results().get("lung-findings").members())
                .containsOnlyKeys("cnn-tcn-fold-1", "cnn-tcn-fold-2");
        assertThat(folds.crossValidation().all().model().patients()).isEqualTo(24);
        assertThat(folds.data().parts().get("training").patients()).isEqualTo(25);
    }

    @Test
    void refusesAFinalModelThatNothingHasTested() {
        Run run = Trainings.run(
                "lung-findings", folder.resolve("icbhi"), folder.resolve("untested"), BREATHS + "--final-copies 1");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("needs a scored cross-validation");
    }

    private static Analysis analysed(Path bundle) throws Exception {
        Path file = Files.write(
                folder.resolve("new.wav"), Synthesizer.wheezing(16, 999).toWav());
        return Examples.analysisIn(
                Run.of("analyze", "--model", bundle, "--json", file).out());
    }
}
