package org.auscult.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.auscult.sound.ChestSite;
import org.auscult.sound.TimeSpan;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PublishedLayoutsTest {

    private Fixture folder;

    @BeforeEach
    void create(@TempDir Path root) {
        folder = new Fixture(root);
    }

    @Test
    void icbhiJoinsItsListsDespiteARenamedDevice() throws Exception {
        Corpus corpus = folder.audio("db/900_1b1_Pl_sc_LittC2SE.flac")
                .text("db/900_1b1_Pl_sc_LittC2SE.txt", "1.5\t3\t1\t0\n0.1\t1.5\t0\t0\n")
                .text("ICBHI_Challenge_diagnosis.txt", "900\tPneumonia\n")
                .text("ICBHI_Challenge_demographic_information.txt", "900\t0,75\tF\tNA\r\n")
                .text("ICBHI_challenge_train_test.txt", "900_1b1_Pl_sc_Meditron\ttest\r\n")
                .read();

        List<MarkedSpan> cycles = List.of(
                new MarkedSpan(new TimeSpan(0.1, 1.5), Set.of()),
                new MarkedSpan(new TimeSpan(1.5, 3), Set.of("crackle")));
        assertThat(corpus.recordings())
                .containsExactly(new LabelledRecording(
                        folder.root().resolve("db/900_1b1_Pl_sc_LittC2SE.flac"),
                        new Subject("icbhi/900", 0.75, "female"),
                        new Labels("pneumonia", Set.of("crackle"), cycles, false),
                        ChestSite.POSTERIOR_LEFT,
                        "LittC2SE",
                        Side.TEST));
        assertThat(corpus.warnings()).singleElement().asString().contains("900_1b1_Pl_sc_Meditron");
    }

    @Test
    void icbhiFromKaggleIsReadOnceThoughItIsPackedTwice() throws Exception {
        Corpus corpus = folder.audio(
                        "a/900_1b1_Tc_sc_Meditron.wav",
                        "b/900_1b1_Tc_sc_Meditron.wav",
                        "__MACOSX/901_1b1_Tc_sc_Meditron.wav")
                .text("a/patient_diagnosis.csv", "Patient,Diagnosis\r\n\"900\",\"URTI\"")
                .text("demographic_info.txt", "\r\n900 NA NA NA NA NA\r\n")
                .read();

        assertThat(corpus.diagnoses()).containsExactly(entry("urti", 1));
        assertThat(corpus.recordings().getFirst().labels().findings()).isNull();
        assertThat(corpus.warnings())
                .anyMatch(warning -> warning.contains("second copies") && warning.contains("b/900"));
    }

    @Test
    void aBadCycleRefusesTheWholeSet() throws Exception {
        folder.audio("900_1b1_Tc_sc_Meditron.wav").text("900_1b1_Tc_sc_Meditron.txt", "0 1 0 0\n1 2 0 7\n");

        assertThatThrownBy(folder::read)
                .hasMessageEndingWith("Meditron.txt, line 2: the flag for wheezes must be 0 or 1, not 7");
    }

    @Test
    void sprSoundTakesItsSidesFromTheFoldersOfTheFullRelease() throws Exception {
        Corpus corpus = folder.audio(
                        "train_wav/1_3.5_0_p2_1.wav", "test_wav/1_3.5_0_p2_2.wav", "test_wav/2_9.0_1_p3_3.wav")
                .text("train_json/1_3.5_0_p2_1.json", """
                        {"record_annotation": "CAS & DAS", "event_annotation": [
                          {"start": "900", "end": "1200", "type": "Rhonchi"},
                          {"start": "100", "end": "400", "type": "Fine Crackle"}]}""")
                .text(
                        "test_json/intra_test_json/1_3.5_0_p2_2.json",
                        "{\"record_annotation\": \"Poor Quality\", \"event_annotation\": []}")
                .text(
                        "test_json/inter_test_json/2_9.0_1_p3_3.json",
                        "{\"recording_annotation\": \"Normal\", \"event_annotation\": []}")
                .read();

        assertThat(corpus.recordings())
                .extracting("subject.sex", "site", "side", "labels.diagnosis", "labels.findings", "labels.poorQuality")
                .containsExactly(
                        tuple("male", ChestSite.LATERAL_LEFT, Side.TEST, "poor-quality", null, true),
                        tuple("female", ChestSite.POSTERIOR_RIGHT, Side.TEST, "normal", Set.of(), false),
                        tuple(
                                "male",
                                ChestSite.LATERAL_LEFT,
                                Side.TRAIN,
                                "cas+das",
                                Set.of("wheeze", "crackle"),
                                false));
        assertThat(corpus.recordings().getLast().labels().spans().getFirst())
                .isEqualTo(new MarkedSpan(new TimeSpan(0.1, 0.4), Set.of("crackle")));
    }

    @Test
    void kauhNamesAreTidied() throws Exception {
        Corpus corpus = folder.audio(
                        "BP1_N,N,P R L ,30,F.wav",
                        "DP1_N,N,P R L ,30,F.wav",
                        "EP2_Plueral Effusion,I C B,P L R,81,M.wav",
                        "EP3_Asthma and lung fibrosis,E W,A U R,9,M.wav")
                .read();

        assertThat(corpus.recordings())
                .extracting("subject.id", "labels.diagnosis", "labels.findings", "site")
                .containsExactly(
                        tuple("kauh/1", "healthy", Set.of(), ChestSite.POSTERIOR_RIGHT),
                        tuple("kauh/1", "healthy", Set.of(), ChestSite.POSTERIOR_RIGHT),
                        tuple("kauh/2", "pleural-effusion", Set.of("crackle"), null),
                        tuple("kauh/3", "asthma+lung-fibrosis", Set.of("wheeze"), ChestSite.ANTERIOR_RIGHT));
    }

    @Test
    void pascalRowsFindTheirMisspeltFiles() throws Exception {
        Corpus corpus = folder.audio(
                        "set_a/Aunlabelledtest__200001010000.wav",
                        "set_a/artifact__200001010001.wav",
                        "set_b/murmur_noisymurmur_900_1000000000000_A.wav",
                        "set_b/normal__900_1000000000000_B.wav")
                .text("set_a.csv", "dataset,fname,label\na,set_a/__200001010000.wav,\n")
                .text("set_b.csv", """
                        dataset,fname,label
                        b,set_b/Btraining_murmur_Btraining_noisymurmur_900_1000000000000_A.wav,murmur
                        b,set_b/Btraining_normal_900_1000000000000_B.wav,extrastole
                        """)
                .read();

        assertThat(corpus.recordings())
                .extracting("labels.diagnosis", "labels.poorQuality", "device")
                .containsExactly(
                        tuple(null, false, "pascal-a"),
                        tuple("artifact", true, "pascal-a"),
                        tuple("murmur", false, "pascal-b"),
                        tuple("extrastole", false, "pascal-b"));
        assertThat(corpus.patients()).isEqualTo(3);
        assertThat(corpus.warnings()).noneMatch(warning -> warning.contains("without audio"));
    }

    @Test
    void physioNetsValidationCopiesAreNotCountedTwice() throws Exception {
        Corpus corpus = folder.audio("training-a/a0001.wav", "training-e/e00001.wav", "validation/a0001.wav")
                .text("training-a/REFERENCE.csv", "a0001,1\n")
                .text("training-e/REFERENCE.csv", "e00001,-1\n")
                .text("validation/REFERENCE.csv", "a0001,1\n")
                .read();

        assertThat(corpus.recordings())
                .extracting("labels.diagnosis", "device")
                .containsExactly(tuple("abnormal", "training-a"), tuple("normal", "training-e"));
    }

    @Test
    void coswaraFallsBackOnASubjectsOwnMetadata() throws Exception {
        Corpus corpus = folder.audio("1/a/cough-heavy.wav", "1/b/vowel-e.wav", "1/c/breathing-deep.wav")
                .text("combined_data.csv", "id,a,covid_status,g\na,30,positive_mild,female\nc,1,recovered_full,other\n")
                .text("1/b/metadata.json", "{\"a\": 41, \"covid_status\": \"healthy\"}")
                .read();

        assertThat(corpus.recordings())
                .extracting("subject.age", "labels.diagnosis", "site")
                .containsExactly(
                        tuple(30.0, "covid-19", ChestSite.COUGH),
                        tuple(41.0, "negative", ChestSite.SPEECH),
                        tuple(1.0, null, ChestSite.BREATH));
    }

    @Test
    void aCoughWithoutItsKeysIsUnlabelledAndNotNegative() throws Exception {
        String name = "00000000-0000-0000-0000-000000000000";
        Corpus corpus = folder.audio("raw/" + name + ".flac")
                .text("metadata.json", "[{\"filename\": \"" + name + ".ogg\"}]")
                .read();

        assertThat(corpus.recordings())
                .extracting("labels.diagnosis", "device")
                .containsExactly(tuple(null, "unknown"));
    }

    @Test
    void aFolderMustHoldExactlyOneDataset() throws Exception {
        assertThatThrownBy(folder.audio("hello.wav")::read).hasMessageContaining("none of the known layouts");
        assertThatThrownBy(folder.audio("BP1_N,N,P,30,F.wav", "1_3.5_0_p2_1.wav")::read)
                .hasMessageContaining("several datasets (sprsound, kauh)");
    }
}
