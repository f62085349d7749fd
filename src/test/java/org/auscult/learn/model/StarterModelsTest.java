package org.auscult.learn.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.auscult.NeedsPublicRecordings;
import org.auscult.SharedData;
import org.auscult.label.TimedLabel;
import org.auscult.learn.analysis.Analysis;
import org.auscult.learn.analysis.Analyzer;
import org.auscult.learn.analysis.Measurements;
import org.auscult.learn.analysis.TaskResult;
import org.auscult.learn.evaluation.AgeGroup;
import org.auscult.learn.evaluation.Baseline;
import org.auscult.sound.Sound;
import org.auscult.sound.synthetic.Synthesizer;
import org.auscult.sound.synthetic.SyntheticHeart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StarterModelsTest {

    @ParameterizedTest
    @CsvSource({"LUNG_DISEASE, copd", "LUNG_FINDINGS, wheeze", "HEART, murmur", "COUGH, covid-19"})
    void shipsAWorkingModelThatWasTestedBesideGuessing(Task task, String someClass) throws Exception {
        ModelBundle bundle = StarterModels.of(task).orElseThrow();

        Ensemble.verify(bundle);

        assertThat(bundle.task()).isEqualTo(task);
        assertThat(bundle.model().design().classes().names()).contains(someClass);
        assertThat(bundle.card().widestTest().orElseThrow().all().baselines())
                .containsKeys(Baseline.MAJORITY, Baseline.DEVICE, Baseline.AGE);
        assertThat(bundle.model().design().classes().normal()).isPresent();
        assertThat(bundle.trust()).contains("patients that it had not heard", "guessing");
    }

    @Test
    void quotesEachModelsWeakestTest() {
        assertThat(StarterModels.of(Task.LUNG_FINDINGS)
                        .orElseThrow()
                        .weakestTest()
                        .orElseThrow())
                .contains("weakest test (ICBHI");
        assertThat(StarterModels.of(Task.LUNG_FINDINGS)
                        .orElseThrow()
                        .testsByAge()
                        .get(AgeGroup.CHILD))
                .endsWith("1 in 10 normal ones. At another clinic it may flag 3 in 10 normal ones.");
        assertThat(StarterModels.of(Task.HEART).orElseThrow().weakestTest().orElseThrow())
                .contains("weakest test (");
        assertThat(StarterModels.of(Task.HEART).orElseThrow().testsByAge().values())
                .satisfiesExactly(
                        child -> assertThat(child).contains("recordings of children it flagged"),
                        adult -> assertThat(adult).contains("recordings of adults it flagged"));
        assertThat(StarterModels.of(Task.COUGH).orElseThrow().weakestTest().orElseThrow())
                .contains("only test");
    }

    @Test
    void marksFourWheezesAsFourEventsAndCountsTheBreaths(@TempDir Path folder) throws Exception {
        // Each breath lasts 3.2 s, and wheezes from 1.5 to 2.7 s.
        Analysis analysis = asLungSound(Files.write(
                folder.resolve("a.wav"), Synthesizer.wheezing(12.8, 1).toWav()));

        List<TimedLabel> events = analysis.results().get("lung-findings").events();
        assertThat(events).hasSize(4).allSatisfy(event -> {
            assertThat(event.label()).isEqualTo("wheeze");
            assertThat(event.start() % 3.2).isCloseTo(1.5, within(0.3));
            assertThat(event.end() - event.start()).isCloseTo(1.2, within(0.4));
        });
        assertThat(analysis.measurements().wheezeShare()).isCloseTo(1.2 / 3.2, within(0.1));
        assertThat(analysis.measurements().respiratoryRate()).isCloseTo(60 / 3.2, within(1.0));
        assertThat(analysis.segments())
                .hasSizeGreaterThanOrEqualTo(3)
                .allMatch(segment -> segment.label().equals("breath"));
    }

    @Test
    void tellsTheDemosSoundsApart(@TempDir Path folder) throws Exception {
        Analysis clear = asLungSound(Files.write(
                folder.resolve("clear.wav"), Synthesizer.breathing(12, 7).toWav()));
        Analysis crackling = asLungSound(Files.write(
                folder.resolve("crackling.wav"), Synthesizer.crackling(12, 6).toWav()));

        assertThat(clear.results().get("lung-findings").present()).isEmpty();
        assertThat(clear.measurements().wheezeShare()).isZero();
        assertThat(clear.results().get("lung-disease").probabilities().get("bronchiectasis"))
                .isLessThan(0.15);
        assertThat(crackling.results().get("lung-findings").present()).containsExactly("crackle");
    }

    @Test
    void givesOneAnswerForALungWhateverItsOffset(@TempDir Path folder) throws Exception {
        Sound lung = Synthesizer.wheezing(10, 3);
        Analysis plain = asLungSound(Files.write(folder.resolve("plain.wav"), lung.toWav()));
        Analysis offset = asLungSound(Files.write(
                folder.resolve("offset.wav"),
                lung.plus(new Sound(new float[] {0.2f}, lung.rate())).toWav()));

        plain.results()
                .forEach((task, result) -> result.probabilities()
                        .forEach((name, probability) -> assertThat(offset.results()
                                        .get(task)
                                        .probabilities()
                                        .get(name))
                                .as(name)
                                .isCloseTo(probability, within(0.01))));
    }

    @Test
    void staysWithinItsShareOfTheRepository() {
        assertThat(Arrays.stream(Task.values())
                        .mapToInt(task -> StarterModels.of(task).orElseThrow().toBytes().length)
                        .sum())
                .isLessThan(25_000_000);
    }

    @ParameterizedTest
    @CsvSource({"45, false", "72, false", "72, true", "160, false"})
    void measuresAHeartFromAnAdultsRateToAnInfantsWhateverItsOffset(double rate, boolean murmur, @TempDir Path folder)
            throws Exception {
        Sound heart = SyntheticHeart.of(12, rate, murmur, 4).sound().amplified(0.5);
        Analysis plain = asHeartSound(Files.write(folder.resolve("plain.wav"), heart.toWav()));
        Analysis offset = asHeartSound(Files.write(
                folder.resolve("offset.wav"),
                heart.plus(new Sound(new float[] {0.2f}, heart.rate())).toWav()));

        double probability = plain.results().get("heart").probabilities().get("murmur");
        assertThat(plain.measurements().heartRate()).isCloseTo(rate, within(2.0));
        assertThat(plain.measurements().rhythm()).isEmpty();
        assertThat(probability > 0.5).isEqualTo(murmur);
        assertThat(offset.results().get("heart").probabilities().get("murmur")).isCloseTo(probability, within(0.01));
    }

    @Test
    void hearsNoHeartInHandlingNoise(@TempDir Path folder) throws Exception {
        Sound noise = Synthesizer.rumble(60_000, 4000, new SplittableRandom(2)).atLevel(0.05);

        Analysis analysis = asHeartSound(Files.write(folder.resolve("noise.wav"), noise.toWav()));

        assertThat(analysis.results().get("heart").abstained()).isTrue();
        assertThat(analysis.measurements()).isEqualTo(Measurements.NONE);
        assertThat(analysis.segments()).isEmpty();
    }

    @Test
    void suggestsNothingForWhiteNoise(@TempDir Path folder) throws Exception {
        byte[] noise = Synthesizer.whiteNoise(160_000, 16_000, new SplittableRandom(1))
                .atLevel(0.1)
                .toWav();

        Analysis analysis = asLungSound(Files.write(folder.resolve("noise.wav"), noise));

        assertThat(analysis.quality()).isEqualTo("noisy");
        assertThat(analysis.results().values()).hasSize(2).allMatch(TaskResult::abstained);
    }

    @NeedsPublicRecordings
    @ParameterizedTest
    @ValueSource(
            strings = {
                "pydub/bach.ogg",
                "pydub/test1.mp3",
                "pydub/test4.wav",
                "wavefile/24bit-16kHz-bext-mono.wav",
                "wavefile/8bit-alaw-8kHz-noBext-mono-encoded.wav",
                "wavefile/ima22m.wav"
            })
    void suggestsNothingForSoundThatIsNoBreathing(String file) throws Exception {
        assertThat(asLungSound(SharedData.path("data/formats/" + file))
                        .results()
                        .values())
                .hasSize(2)
                .allMatch(TaskResult::abstained);
    }

    @NeedsPublicRecordings
    @ParameterizedTest
    @CsvSource({
        "bach.ogg, noisy",
        "test1.mp3, noisy",
        "test4.wav, speech",
        "party.mp3, poor-contact",
        "format_test.m4a, poor-contact"
    })
    void declinesOrDoubtsRealMusicAndSpeechAndFindsNothingInThem(String file, String quality) throws Exception {
        Analysis analysis = asLungSound(SharedData.path("data/formats/pydub/" + file));

        assertThat(analysis.quality()).isEqualTo(quality);
        assertThat(analysis.results().get("lung-findings").present()).isEmpty();
    }

    @NeedsPublicRecordings
    @Test
    void doubtsAHeartThatIsFiledAsALung() throws Exception {
        assertThat(asLungSound(SharedData.path("data/as-published/circor/training_data/49622_MV.wav"))
                        .quality())
                .isEqualTo("heart-sound");
    }

    @NeedsPublicRecordings
    @Test
    void takesARealRecordingForBreathing() throws Exception {
        Analysis analysis = asLungSound(
                SharedData.path(
                        "data/as-published/icbhi-kaggle/Respiratory_Sound_Database/audio_and_txt_files/101_1b1_Al_sc_Meditron.wav"));

        assertThat(analysis.quality()).isEqualTo("ok");
        assertThat(analysis.results().get("lung-findings").abstained()).isFalse();
    }

    @NeedsPublicRecordings
    @ParameterizedTest
    @ValueSource(strings = {"AV", "MV", "PV", "TV"})
    void judgesALoudMurmurAtEverySite(String site) throws Exception {
        TaskResult result = asHeartSound(
                        SharedData.path("data/as-published/circor/training_data/49754_" + site + ".wav"))
                .results()
                .get("heart");

        assertThat(result.abstained()).isFalse();
        assertThat(result.probabilities().get("murmur")).isGreaterThan(0.5);
    }

    private static Analysis asHeartSound(Path file) throws Exception {
        try (Ensemble heart = Ensemble.load(StarterModels.of(Task.HEART).orElseThrow())) {
            return Analyzer.analyze(file, "file", List.of(heart));
        }
    }

    private static Analysis asLungSound(Path file) throws Exception {
        try (Ensemble disease =
                        Ensemble.load(StarterModels.of(Task.LUNG_DISEASE).orElseThrow());
                Ensemble findings =
                        Ensemble.load(StarterModels.of(Task.LUNG_FINDINGS).orElseThrow())) {
            return Analyzer.analyze(file, "file", List.of(disease, findings));
        }
    }
}
