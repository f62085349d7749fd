package org.auscult.cli.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.auscult.cli.Run;
import org.auscult.clinic.Examples;
import org.auscult.learn.MarkedHeart;
import org.auscult.learn.analysis.Analysis;
import org.auscult.learn.analysis.TaskResult;
import org.auscult.learn.data.Target;
import org.auscult.learn.evaluation.Estimate;
import org.auscult.learn.evaluation.Metric;
import org.auscult.learn.model.ModelCard;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainHeartTest {
    private static final String BEATS = "--recipe beats --width 0.25 --segment 3 --batch 8 --learning-rate 0.01 ";

    @TempDir
    static Path folder;

    private static Path circor;
    private static Path model;
    private static ModelCard card;

    @BeforeAll
    static void trainOnMarkedHearts() throws Exception {
        circor = folder.resolve("circor");
        for (Map.Entry<String, byte[]> file : MarkedHeart.circor(100, 24).entrySet()) {
            Files.createDirectories(circor.resolve(file.getKey()).getParent());
            Files.write(circor.resolve(file.getKey()), file.getValue());
        }
        model = folder.resolve("heart");
        card = Trainings.card("heart", circor, model, BEATS + "--epochs 5 --epoch-size 256");
    }

    @Test
    void learnsBeatsAndMurmursFromMarkedRecordings() throws Exception {
        Map<Metric, Estimate> scores = card.test().all().model().overall();

        assertThat(card.data().selection().target()).isEqualTo(Target.SEGMENTS);
        assertThat(scores.get(Metric.BEAT_F1).value()).isGreaterThan(0.9);
        assertThat(scores.get(Metric.AUROC).value()).isEqualTo(1);
        assertThat(analysed(model).measurements().heartRate()).isCloseTo(90, within(2.0));
    }

    @Test
    void namesNoTimingThatValidationCouldNotCheck() throws Exception {
        TaskResult result = analysed(model).results().get("heart");

        assertThat(result.events()).isNotEmpty();
        assertThat(result.murmurTiming()).isNull();
    }

    @Test
    void keepsItsBeatsWhenTrainedFurtherOnUnmarkedRecordings() throws Exception {
        Path tuned = folder.resolve("tuned");

        ModelCard further = Trainings.card(
                "heart", unmarked(), tuned, "--start " + model + " --batch 8 --epochs 2 --epoch-size 256");

        assertThat(further.test().all().model().overall())
                .as("its own beats are no test")
                .doesNotContainKey(Metric.BEAT_F1);
        assertThat(analysed(tuned).measurements().heartRate()).isCloseTo(90, within(2.0));
    }

    @Test
    void marksNoBeatsThatItNeverLearned() throws Exception {
        Path plain = folder.resolve("plain");
        Trainings.card("heart", unmarked(), plain, BEATS + "--epochs 1 --epoch-size 8");

        assertThat(analysed(plain).segments()).isEmpty();
        assertThat(Trainings.run("heart", unmarked(), plain, BEATS + "--target segments")
                        .err())
                .contains("No recording has S1 and S2 marked");
        assertThat(Trainings.run("heart", circor, plain, "--recipe findings --target segments")
                        .err())
                .contains("cannot mark heartbeats");
    }

    private static Path unmarked() throws Exception {
        Path audio = Files.createDirectories(folder.resolve("unmarked"));
        var table = new StringBuilder("file,patient,label\n");
        for (int id = 300; id < 320; id++) {
            Files.write(
                    audio.resolve(id + ".wav"),
                    MarkedHeart.of(5, id - 220, id % 2 == 0, id).sound().toWav());
            table.append(id + ".wav," + id + (id % 2 == 0 ? ",murmur\n" : ",no-murmur\n"));
        }
        return Files.writeString(audio.resolve("labels.csv"), table);
    }

    private static Analysis analysed(Path bundle) throws Exception {
        Path file = Files.write(
                folder.resolve("new.wav"),
                MarkedHeart.of(10, 90, true, 999).sound().toWav());
        return Examples.analysisIn(
                Run.of("analyze", "--model", bundle, "--json", file).out());
    }
}
