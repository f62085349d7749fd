package org.auscult.learn.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.auscult.learn.model.Ensemble;
import org.auscult.learn.model.ModelBundle;
import org.auscult.learn.model.StarterModels;
import org.auscult.learn.model.Task;
import org.auscult.sound.Faults;
import org.auscult.sound.Filters;
import org.auscult.sound.Sound;
import org.auscult.sound.TimeSpan;
import org.auscult.sound.synthetic.Synthesizer;
import org.auscult.sound.synthetic.SyntheticHeart;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The starter models on synthetic sound, altered as recorders and ill hearts alter real sound. */
class AlteredSoundsTest {
    private static final Ensemble HEART =
            Ensemble.load(StarterModels.of(Task.HEART).orElseThrow());
    private static final Ensemble LUNG =
            Ensemble.load(StarterModels.of(Task.LUNG_FINDINGS).orElseThrow());

    /** Its beats begin at 0.2 s, and every 0.8 s from then on. */
    private static final Sound STEADY = SyntheticHeart.of(16, 75, false, 1).sound();

    @TempDir
    Path folder;

    @AfterAll
    static void unload() {
        HEART.close();
        LUNG.close();
    }

    @ParameterizedTest
    @ValueSource(doubles = {50, 49.9, 60})
    void humNeitherMakesNorHidesAWheeze(double hertz) throws Exception {
        assertThat(findings(Faults.withHum(Synthesizer.breathing(12, 1), hertz, 15))
                        .present())
                .isEmpty();
        assertThat(findings(Faults.withHum(Synthesizer.wheezing(12, 1), hertz, 5))
                        .present())
                .containsExactly("wheeze");
    }

    @Test
    void anEarlierModelThatKeepsTheHumSaysSo() throws Exception {
        byte[] released = Files.readAllBytes(Path.of("src/test/releases/0.2.0/starters/lung-findings.auscult"));
        try (Ensemble earlier = Ensemble.load(ModelBundle.read(released))) {
            assertThat(analysed(Faults.withHum(Synthesizer.breathing(12, 1), 50, 15), earlier)
                            .results()
                            .get("lung-findings")
                            .doubt())
                    .contains("mains hum");
        }
    }

    @Test
    void aGatedHeartKeepsItsRateAndItsTimes() throws Exception {
        Analysis analysis = analysed(Faults.gated(STEADY, 0.3), HEART);

        assertThat(analysis.measurements().heartRate()).isCloseTo(75, within(1.0));
        assertThat(analysis.warnings()).singleElement().asString().contains("noise gate");
        assertThat(analysis.segments())
                .filteredOn(sound -> sound.label().equals("s1"))
                .hasSizeGreaterThan(15)
                .allSatisfy(s1 -> assertThat(s1.start() % 0.8).isCloseTo(0.2, within(0.06)));
    }

    @Test
    void aGatedLungHasNoRate() throws Exception {
        Analysis analysis = analysed(Faults.gated(Synthesizer.breathing(16, 1), 0.6), LUNG);

        assertThat(analysis.measurements().respiratoryRate()).isNull();
        assertThat(analysis.warnings()).singleElement().asString().contains("noise gate");
    }

    @ParameterizedTest
    @CsvSource({"30, 1", "100, 1.85", "105, 2", "120, 2"})
    void measuresTheSlowestAndTheFastestHearts(int rate, double speed) throws Exception {
        Sound heart = SyntheticHeart.of(20, rate, false, 2).sound();

        assertThat(analysed(new Sound(heart.samples(), (int) (heart.rate() * speed)), HEART)
                        .measurements()
                        .heartRate())
                .isCloseTo(rate * speed, within(3.0));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void measuresAPause(int dropped) throws Exception {
        Sound floor = Filters.lowPass(Synthesizer.whiteNoise(16_000, 4000, new SplittableRandom(5)), 1, 80)
                .atLevel(0.006);
        Sound paused = Faults.replaced(STEADY, new TimeSpan(6.5, 6.5 + 0.8 * dropped), floor);

        Measurements measured = analysed(paused, HEART).measurements();

        assertThat(measured.longestBeatInterval()).isCloseTo(0.8 * (dropped + 1), within(0.1));
        assertThat(measured.heartRate()).isCloseTo(75, within(1.0));
    }

    @Test
    void takesNeitherADropoutNorHandlingNoiseForAPause() throws Exception {
        Sound handling = Filters.lowPass(Synthesizer.whiteNoise(16_000, 4000, new SplittableRandom(5)), 2, 150)
                .atLevel(0.25);

        for (Sound cover : List.of(new Sound(new float[1], 4000), handling)) {
            assertThat(analysed(Faults.replaced(STEADY, new TimeSpan(6.5, 8.9), cover), HEART)
                            .measurements()
                            .rhythm())
                    .isEmpty();
        }
    }

    @Test
    void answersForThreeBeats() throws Exception {
        Analysis analysis = analysed(SyntheticHeart.of(2.7, 75, true, 1).sound(), HEART);

        assertThat(analysis.results().get("heart").abstained()).isFalse();
        assertThat(analysis.results().get("heart").probabilities().get("murmur"))
                .isGreaterThan(0.5);
    }

    @Test
    void findsAndMarksAMurmurInDiastole() throws Exception {
        float[] samples = STEADY.samples().clone();
        float[] hiss = Filters.bandPass(
                        Synthesizer.whiteNoise(samples.length, 4000, new SplittableRandom(3)), 2, 150, 450)
                .atLevel(0.03)
                .samples();
        for (int i = 0; i < samples.length; i++) {
            double sinceS2 = (i / 4000.0 + 0.2) % 0.8;
            samples[i] += (float) (hiss[i] * Math.max(0, 1 - sinceS2 / 0.33));
        }

        TaskResult result = analysed(new Sound(samples, 4000), HEART).results().get("heart");

        assertThat(result.probabilities().get("murmur")).isGreaterThan(0.5);
        assertThat(result.events())
                .isNotEmpty()
                .allSatisfy(murmur -> assertThat(murmur.start() % 0.8).isCloseTo(0.6, within(0.06)));
    }

    private TaskResult findings(Sound sound) throws Exception {
        return analysed(sound, LUNG).results().get("lung-findings");
    }

    private Analysis analysed(Sound sound, Ensemble model) throws Exception {
        return Analyzer.analyze(Files.write(folder.resolve("a.wav"), sound.toWav()), "a.wav", List.of(model));
    }
}
