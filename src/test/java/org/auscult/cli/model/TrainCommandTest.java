package org.auscult.cli.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.auscult.cli.Run;
import org.auscult.clinic.Examples;
import org.auscult.label.Meaning;
import org.auscult.label.TimedLabel;
import org.auscult.learn.Json;
import org.auscult.learn.SyntheticCorpus;
import org.auscult.learn.analysis.TaskResult;
import org.auscult.learn.evaluation.Metric;
import org.auscult.learn.evaluation.Reliability;
import org.auscult.learn.evaluation.Report;
import org.auscult.learn.model.ModelCard;
import org.auscult.sound.Sound;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrainCommandTest {

    @TempDir
    static Path folder;

    private static Path corpus;

    @BeforeAll
    static void writeCorpus() throws Exception {
        corpus = SyntheticCorpus.write(folder.resolve("corpus"), 100, 24);
    }

    @Test
    void trainsAnEnsembleThatTellsNewPatientsApartAndScoresOnlyThose() throws Exception {
        Run run = train("wall", "--width 0.06 --epochs 4 --epoch-size 64 --batch 8 --learning-rate 0.01 --segment 3.2");
        ModelCard card = Json.read(run.out(), ModelCard.class);

        assertThat(run.err()).contains("a-bigru", "epoch 4/4");
        assertThat(card.networks()).containsOnlyKeys("a-crnn", "a-bilstm", "a-bigru", "cnn-1d");
        assertThat(card.test().all().model().overall().get(Metric.AUROC).value())
                .isEqualTo(1);

        Report again = Json.read(
                Run.of("evaluate", "--model", folder.resolve("wall"), corpus, "--json")
                        .out(),
                Report.class);
        assertThat(again.all().model().patients())
                .isEqualTo(card.data().parts().get("test").patients());
        assertThat(again.all().model().overall())
                .isEqualTo(card.test().all().model().overall());
        assertThat(Run.of("evaluate", "--model", folder.resolve("wall")).out()).contains("no audio: the device alone");
    }

    @Test
    void findsWheezesAtTheirPlaceAlsoAfterDigitalSilence() throws Exception {
        train(
                "findings",
                "--task lung-findings --recipe findings --width 0.25 --epochs 8 --epoch-size 64 --batch 8 --segment 3.2");
        float[] samples = new float[8000 * 9];
        System.arraycopy(Synthesizer.wheezing(7, 999).samples(), 0, samples, 8000 * 2, 8000 * 7);
        Path file = Files.write(folder.resolve("new.wav"), new Sound(samples, 8000).toWav());

        TaskResult result = Examples.analysisIn(Run.of("analyze", "--model", folder.resolve("findings"), "--json", file)
                        .out())
                .results()
                .get("lung-findings");

        assertThat(result.probabilities().get("wheeze")).isGreaterThan(0.5);
        assertThat(result.focus().weights()).hasSize(36).startsWith(0.0, 0.0);
        assertThat(result.events()).hasSize(2);
        TimedLabel second = result.events().getLast();
        assertThat(second.start()).isCloseTo(2 + 4.7, within(0.3));
        assertThat(second.end()).isCloseTo(2 + 5.9, within(0.3));
    }

    @ParameterizedTest
    @CsvSource({"fdc-fusion, fdc-fs", "lella-dcnn, dcnn", "choi-light --target cycles, cnn-bigru-light"})
    void givesTheSameModelForTheSameSeed(String recipe, String member) throws Exception {
        String options = "--width 0.06 --epochs 1 --epoch-size 8 --batch 4 --no-test --recipe " + recipe;
        train("first", options);
        ModelCard card = Json.read(train("second", options).out(), ModelCard.class);

        assertThat(card.test()).isNull();
        assertThat(Bundles.read(folder.resolve("first")).model().members())
                .singleElement()
                .satisfies(first -> {
                    assertThat(first.name()).isEqualTo(member);
                    assertThat(first.weights().toBytes())
                            .isEqualTo(Bundles.read(folder.resolve("second"))
                                    .model()
                                    .members()
                                    .getFirst()
                                    .weights()
                                    .toBytes());
                });
    }

    @Test
    void givesTheSameWeightsOnAnyNumberOfThreads() {
        String options = "--width 0.06 --segment 3 --epochs 2 --epoch-size 32 --batch 4 --refit --threads ";
        train("one", options + 1);
        train("three", options + 3);

        assertThat(Bundles.read(folder.resolve("three")).model().members())
                .hasSize(4)
                .usingRecursiveComparison()
                .isEqualTo(Bundles.read(folder.resolve("one")).model().members());
    }

    @ParameterizedTest
    @CsvSource({"healthy=control, control", "healthy=group-a --meaning group-a=normal, group-a"})
    void storesWhatEachClassMeansAndHowReliableTheModelIs(String renaming, String healthy) {
        train(
                "meant",
                "--recipe findings --width 0.1 --epochs 1 --epoch-size 8 --batch 4 --no-test --rename " + renaming);

        TaskResult result = Examples.analysisIn(Run.of(
                                "analyze",
                                "--model",
                                folder.resolve("meant"),
                                "--json",
                                corpus.resolve("100_1b1_Al_sc_Meditron.wav"))
                        .out())
                .results()
                .get("lung-disease");

        assertThat(result.meanings())
                .isEqualTo(Map.of(
                        healthy,
                        new Meaning(Meaning.Kind.NORMAL, List.of()),
                        "copd",
                        new Meaning(Meaning.Kind.DIAGNOSIS, List.of("copd"))));
        assertThat(result.reliability()).isEqualTo(Reliability.UNTESTED);
    }

    @Test
    void refitsWithoutChangingWhatValidationShowed() {
        String options = "--recipe findings --width 0.1 --epochs 2 --epoch-size 8 --batch 4 --segment 3";
        ModelCard once = Json.read(train("once", options).out(), ModelCard.class);
        ModelCard twice = Json.read(train("twice", options + " --refit").out(), ModelCard.class);

        assertThat(twice.lineage().refitted()).isTrue();
        assertThat(twice.validation().all().model().overall())
                .isEqualTo(once.validation().all().model().overall());
        assertThat(twice.data().heard()).isEqualTo(once.data().heard());
        assertThat(weightsOf("twice")).isNotEqualTo(weightsOf("once"));
    }

    @Test
    void goesOnFromABundleAndTestsOnlyPatientsWhomThatHasNotHeard() throws Exception {
        String brief = " --epochs 1 --epoch-size 8 --batch 4 --learning-rate 1e-9";
        ModelCard parent = Json.read(
                train("parent", "--width 0.06 --segment 3 --seed 2" + brief).out(), ModelCard.class);
        String start = "--start " + folder.resolve("parent") + brief;
        assertThat(call("child", start + " --seed 2").err()).contains("has heard all of the validation patients");
        assertThat(call("child", start + " --width 0.5").err()).contains("--start decides --width");

        Path more = SyntheticCorpus.write(folder.resolve("more"), 110, 50);
        ModelCard child = Json.read(train("child", more + " " + start).out(), ModelCard.class);
        assertThat(child.lineage().startedFrom())
                .isEqualTo(Bundles.read(folder.resolve("parent")).id());
        assertThat(child.data().heard()).containsAll(parent.data().heard());
        assertThat(weightsOf("child")).containsExactly(weightsOf("parent"), within(1e-6f));
        Report unheard = Json.read(
                Run.of("evaluate", "--model", folder.resolve("child"), corpus, more, "--json")
                        .out(),
                Report.class);
        assertThat(child.test().all().model().patients())
                .isEqualTo(unheard.all().model().patients())
                .isLessThan(12);

        train("other", more + " " + start + " --target cycles");
        assertThat(Bundles.read(folder.resolve("other"))
                        .model()
                        .design()
                        .classes()
                        .names())
                .containsExactly("normal", "wheeze");
    }

    @Test
    void testsEveryPatientOnceOverTheFolds() {
        Run run = train(
                "folds", "--recipe findings --width 0.1 --epochs 1 --epoch-size 8 --batch 4 --segment 3 --folds 3");
        ModelCard card = Json.read(run.out(), ModelCard.class);

        assertThat(card.crossValidation().all().model().patients()).isEqualTo(24);
        assertThat(card.test().all().model().patients()).isEqualTo(8);
    }

    @Test
    void goesOnFromItsCheckpointsToTheSameModel() throws Exception {
        Path checkpoints = folder.resolve("checkpoints");
        String options =
                "--recipe findings --width 0.1 --epochs 1 --epoch-size 8 --batch 4 --segment 3 --folds 2 --checkpoints "
                        + checkpoints;
        Run whole = train("whole", options);
        try (Stream<Path> files = Files.list(checkpoints)) {
            Files.delete(files.max(Comparator.naturalOrder()).orElseThrow());
        }

        Run resumed = train("resumed", options);

        assertThat(resumed.err()).containsOnlyOnce("epoch 1/1");
        assertThat(resumed.out()).isEqualTo(whole.out());
        assertThat(weightsOf("resumed")).isEqualTo(weightsOf("whole"));
    }

    @Test
    void countsATestOnUnknownPatientsAsNoTest() throws Exception {
        StringBuilder rows = new StringBuilder("file,Dx\n");
        try (Stream<Path> files = Files.list(corpus)) {
            files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".wav"))
                    .forEach(name -> rows.append(name).append(name.charAt(2) % 2 == 0 ? ",copd\n" : ",healthy\n"));
        }
        Path table = Files.writeString(folder.resolve("unknown.csv"), rows);
        Path model = folder.resolve("unknown");

        Run run = Run.of(
                "train",
                table,
                "--audio",
                corpus,
                "--column",
                "label=Dx",
                "--out",
                model,
                "--recipe",
                "findings",
                "--width",
                "0.1",
                "--epochs",
                "1",
                "--epoch-size",
                "8",
                "--batch",
                "4");

        assertThat(run.err()).contains("The patients are unknown");
        assertThat(Bundles.read(model).reliability()).isEqualTo(Reliability.UNTESTED);
        assertThat(Run.of(
                                "evaluate",
                                table,
                                "--audio",
                                corpus,
                                "--column",
                                "label=Dx",
                                "--add-to-card",
                                "x",
                                "--out",
                                model)
                        .err())
                .contains("cannot go on a card");
    }

    @Test
    void splitsAsAPaperDidButCountsThatAsNoTest() {
        Run run = train(
                "segments",
                "--recipe findings --width 0.1 --epochs 1 --epoch-size 8 --batch 4 --segment 3 --split-by segment");
        ModelCard card = Json.read(run.out(), ModelCard.class);

        assertThat(card.test().all().model().recordings())
                .as("a fifth of 48 segments")
                .isEqualTo(10);
        assertThat(card.test().protocol()).contains("with the same patients in training");
        assertThat(Bundles.read(folder.resolve("segments")).reliability()).isEqualTo(Reliability.UNTESTED);
    }

    @ParameterizedTest
    @CsvSource({
        "--split-by recording --folds 2, 2, always split by patient",
        "--preset tariq-heart,   1, needs set B of PASCAL",
        "--recipe other,         2, There is no recipe 'other'",
        "--variant d9,           2, has no variant 'd9'",
        "--width 0,              2, The width must be",
        "--target segments,      1, Only a model of hearts",
        "--threads 0,            2, --threads must be",
        "--meaning flu=normal,   1, No recording has the class 'flu'",
        "--folds 1,              2, number of folds",
        "--epochs 0,             2, must be positive",
        "--classes copd,         1, nothing to tell apart",
        "--device other,         1, No recording has the labels",
        "--official-split,       1, no published test part"
    })
    void namesWhatIsWrongAndWritesNothing(String options, int status, String cause) {
        Run run = call("refused", options);

        assertThat(run.status()).isEqualTo(status);
        assertThat(run.err()).contains(cause);
        assertThat(folder).isDirectoryNotContaining("glob:**refused*");
    }

    private static float[] weightsOf(String name) {
        return Bundles.read(folder.resolve(name))
                .model()
                .members()
                .getFirst()
                .weights()
                .tensors()
                .getFirst();
    }

    private static Run train(String name, String options) {
        Run run = call(name, options);
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }

    private static Run call(String name, String options) {
        return Run.of(Stream.concat(
                        Stream.of("train", corpus, "--json", "--out", folder.resolve(name)),
                        Stream.of(options.split(" ", -1)))
                .toArray());
    }
}
