package org.auscult.corpus.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.auscult.corpus.Fixture;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Labels;
import org.auscult.corpus.Side;
import org.auscult.corpus.Subject;
import org.auscult.sound.Sound;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AuditTest {

    @TempDir
    Path root;

    @Test
    void aSoundSetGetsNoWarning() {
        assertThat(Audit.ofLabels(people(
                        40,
                        i -> person(
                                "s/" + i,
                                i % 2 == 0 ? "copd" : "healthy",
                                "d" + i / 2 % 2,
                                20.0 + i,
                                i < 30 ? Side.TRAIN : Side.TEST))))
                .isEmpty();
    }

    @Test
    void aDeviceThatPredictsTheLabelIsNamed() {
        assertThat(Audit.ofLabels(
                        people(10, i -> person("s/" + i, i < 5 ? "copd" : "healthy", i < 5 ? "a" : "b", 50.0, null))))
                .containsExactly(
                        "The device alone predicts the label: balanced accuracy 1.00 on new patients, where guessing gives 0.50."
                                + " Every recording with device a is copd. Every recording with device b is healthy.");
    }

    @Test
    void soAreSourceAndAge() {
        assertThat(Audit.ofLabels(people(
                        10,
                        i -> person(
                                (i < 5 ? "x/" : "y/") + i, i < 5 ? "copd" : "healthy", "a", i < 5 ? 70.0 : 6.0, null))))
                .satisfiesExactly(
                        first -> assertThat(first).startsWith("The source alone"),
                        second -> assertThat(second).contains("age under 70 is healthy"));
    }

    @Test
    void manyRecordingsOfFewPatientsProveNothing() {
        assertThat(Audit.ofLabels(people(
                        100, i -> person("s/" + i % 2, i % 2 == 0 ? "copd" : "healthy", "d" + i % 2, 50.0, null))))
                .containsExactly("Classes with too few patients, fewer than 5: copd (1), healthy (1).");
    }

    @Test
    void faultsOfTheSplitAreNamed() {
        assertThat(Audit.ofLabels(List.of(
                        person("s/1", "copd", "a", 1.0, Side.TRAIN),
                        person("s/1", "copd", "a", 1.0, Side.TEST),
                        person("s/2", "urti", "a", 1.0, Side.TRAIN))))
                .contains(
                        "Patients on both sides of the split (1): s/1.",
                        "Classes missing from the test part of the split: urti.");
    }

    @Test
    void faultsOfTheAudioAreNamed() throws Exception {
        byte[] breath = hum(8000, 0, 0);
        byte[] otherHeader = breath.clone();
        otherHeader[32] = 4;
        Fixture folder = new Fixture(root.resolve("set"))
                .bytes("a.wav", breath)
                .bytes("b.wav", otherHeader)
                .bytes("gap.wav", hum(8000, 2000, 3000))
                .bytes("silent.wav", hum(8000, 0, 8000))
                .bytes("short.wav", hum(1200, 0, 0))
                .audio("empty.wav")
                .text(
                        "labels.csv",
                        "file,patient,label,split\na,1,x,train\nb,2,y,test\ngap,3,x\nsilent,4,x\nshort,5,x\nempty,6,x");

        assertThat(String.join("\n", Audit.ofAudio(folder.read().recordings(), false)))
                .contains(
                        "conflicting labels (1): set/a.wav = set/b.wav.",
                        "on both sides of the split (1)",
                        "may not (1): set/b.wav",
                        "edited (1): set/gap.wav",
                        "all zeros (1): set/silent.wav",
                        "set/short.wav (0.3 s)",
                        "cannot be decoded (1): set/empty.wav");
    }

    @Test
    void aCyclePastTheEndOfTheAudioIsNamed() throws Exception {
        Fixture folder = new Fixture(root)
                .bytes("1_1b1_Al_sc_Meditron.wav", hum(8000, 0, 0))
                .text("1_1b1_Al_sc_Meditron.txt", "1 2.5 0 0");

        assertThat(Audit.ofAudio(folder.read().recordings(), false))
                .singleElement()
                .asString()
                .contains("run past the end");
    }

    private static byte[] hum(int length, int silentFrom, int silentTo) {
        float[] samples = new float[length];
        IntStream.range(0, length).forEach(i -> samples[i] = (float) Math.cos(i) / 2);
        Arrays.fill(samples, silentFrom, silentTo, 0);
        return new Sound(samples, 4000).toWav();
    }

    private static List<LabelledRecording> people(int count, IntFunction<LabelledRecording> person) {
        return IntStream.range(0, count).mapToObj(person).toList();
    }

    private static LabelledRecording person(String id, String label, String device, Double age, Side side) {
        return new LabelledRecording(
                Path.of(id + ".wav"), new Subject(id, age, null), Labels.ofDiagnosis(label), null, device, side);
    }
}
