package org.auscult.corpus.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.auscult.corpus.Corpus;
import org.auscult.corpus.Fixture;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Labels;
import org.auscult.corpus.Side;
import org.auscult.corpus.Subject;
import org.auscult.label.TimedLabel;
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

        List<TimedLabel> cycles = List.of(
                TimedLabel.ofFindings(new TimeSpan(0.1, 1.5), Set.of()),
                TimedLabel.ofFindings(new TimeSpan(1.5, 3), Set.of("crackle")));
        List<TimedLabel> breaths = List.of(
                new TimedLabel(new TimeSpan(0.1, 1.5), "breath"), new TimedLabel(new TimeSpan(1.5, 3), "breath"));
        assertThat(corpus.recordings())
                .containsExactly(new LabelledRecording(
                        folder.root().resolve("db/900_1b1_Pl_sc_LittC2SE.flac"),
                        new Subject("icbhi/900", 0.75, "female"),
                        new Labels("pneumonia", Set.of("crackle"), cycles, false, breaths, null),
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
                .isEqualTo(TimedLabel.ofFindings(new TimeSpan(0.1, 0.4), Set.of("crackle")));
    }

    @Test
    void sprSoundsSummariesGiveEachChildsDisease() throws Exception {
        String wheeze = """
                {"record_annotation": "CAS", "event_annotation": [{"start": "1", "end": "9", "type": "Wheeze"}]}""";
        Corpus corpus = folder.audio(IntStream.rangeClosed(1, 5)
                        .mapToObj(child -> "train_wav/0" + child + "_3.5_0_p2_1.wav")
                        .toArray(String[]::new))
                .text("train_json/01_3.5_0_p2_1.json", wheeze)
                .text(
                        "train_json/02_3.5_0_p2_1.json",
                        "{\"record_annotation\": \"Poor Quality\", \"event_annotation\": []}")
                .text("Patient Summary/SPRSound_patient_summary.csv", """
                        ,patient_num,disease,age,gender
                        0,1,Pneumonia (non-severe),3.5,M
                        1,2,Control Group,3.5,M
                        2,3,Asthma,3.5,M
                        """)
                .text(
                        "Patient Summary/Grand_Challenge'24_patient_summary.csv",
                        "patient_num,disease\n1,Pneumonia (severe)\n2,-\n3,Bronchitis\n4,Bronchiectasia\n")
                .read();

        assertThat(corpus.recordings())
                .extracting("labels.diagnosis", "labels.findings", "labels.poorQuality")
                .containsExactly(
                        tuple("pneumonia", Set.of("wheeze"), false),
                        tuple("healthy", null, true),
                        tuple(null, null, false),
                        tuple("bronchiectasis", null, false),
                        tuple(null, null, false));
        assertThat(corpus.warnings()).anyMatch(warning -> warning.endsWith("(1): 03 [asthma, bronchitis]."));
    }

    @Test
    void sprSoundsLaterReleasesKeepTheirSidesAndTheirNamesWithoutAnId() throws Exception {
        Corpus corpus = folder.audio(
                        "Classification/train_classification_wav/1_3.5_0_p2_1.wav",
                        "Classification/valid_classification_wav/2023/2_3.5_0_p2_2.wav",
                        "Detection/test2024_detection_wav/_5.3_0_p8_3.wav",
                        "Detection/test2024_detection_wav/_5.3_0_p8_4.wav")
                .text("Detection/test2024_detection_json/_5.3_0_p8_3.json", """
                        {"event_annotation": [{"start": 1, "end": 9, "type": "Fine Crackle"}]}""")
                .text("Detection/test2024_detection_json/_5.3_0_p8_4.json", "{\"event_annotation\": []}")
                .read();

        assertThat(corpus.recordings())
                .extracting("subject.id", "side", "labels.findings")
                .containsExactly(
                        tuple("sprsound/1", Side.TRAIN, null),
                        tuple("sprsound/2", Side.TEST, null),
                        tuple("sprsound/unknown-5.3-male", Side.TEST, Set.of("crackle")),
                        tuple("sprsound/unknown-5.3-male", Side.TEST, null));
    }

    @Test
    void pascalAsItsPublisherShipsIt() throws Exception {
        Corpus corpus = folder.audio(
                        "Atraining_artifact/200001010001.wav",
                        "Atraining_extrahs/200001010002.aif",
                        "Atraining_normal/200001010003.wav",
                        "Aunlabelledtest/200001010004.wav",
                        "Btraining_extrasystole/Btraining_extrastole/900_1000000000000_A.wav",
                        "Btraining_murmur/Btraining_noisymurmur/901_1000000000000_B_1.wav",
                        "Btraining_normal/Training B Normal/902_1000000000000_C.wav",
                        "Btraining_normal/Training B Normal/Btraining_noisynormal/902_1000000000000_C.wav",
                        "Bunlabelledtest/903_1000000000000_A.wav")
                .read();

        assertThat(corpus.recordings())
                .extracting("subject.id", "labels.diagnosis", "device")
                .containsExactly(
                        tuple("pascal/artifact__200001010001", "artifact", "pascal-a"),
                        tuple("pascal/extrahls__200001010002", "extrahls", "pascal-a"),
                        tuple("pascal/normal__200001010003", "normal", "pascal-a"),
                        tuple("pascal/Aunlabelledtest__200001010004", null, "pascal-a"),
                        tuple("pascal/900", "extrastole", "pascal-b"),
                        tuple("pascal/901", "murmur", "pascal-b"),
                        tuple("pascal/902", "normal", "pascal-b"),
                        tuple("pascal/902", "normal", "pascal-b"),
                        tuple("pascal/903", null, "pascal-b"));
    }

    @Test
    void physioNetsAppendixJoinsOnePersonsRecordingsAndItsQualityIsRead() throws Exception {
        Corpus corpus = folder.audio("a9001.wav", "b9001.wav", "b9002.wav", "d9001.wav", "e90001.wav", "e90002.wav")
                .text("updated/REFERENCE_withSQI.csv", "b9001,-1,1\nb9002,-1,0\n")
                .text("Online Appendix_training set.csv", """
                        Challenge record name,Original record name,Diagnosis,Class (-1=normal 1=abnormal),\
                        Gender,Age (year),Subject ID,# Raw record
                        a9001,C900S1b,MVP,1,,,,
                        b9001,S900f1_data,Normal,-1,Female,61,900,
                        b9002,S900f2_data,Normal,-1,Female,61,900.0,
                        d9001,x,Normal,-1,Male,0,,
                        e90001,e90001,Normal,-1,,,,900
                        e90002,900,CAD,1,,,,900
                        """)
                .read();

        Subject woman = new Subject("physionet2016/b-900", 61.0, "female");
        assertThat(corpus.recordings())
                .extracting("subject", "labels.poorQuality")
                .containsExactly(
                        tuple(new Subject("physionet2016/a-c900", null, null), false),
                        tuple(woman, false),
                        tuple(woman, true),
                        tuple(new Subject("physionet2016/d9001", null, "male"), false),
                        tuple(new Subject("physionet2016/e-normal-900", null, null), false),
                        tuple(new Subject("physionet2016/e-abnormal-900", null, null), false));
        assertThat(corpus.diagnoses()).containsExactly(entry("normal", 2));
        assertThat(corpus.warnings()).anyMatch(warning -> warning.endsWith("counted as a patient (1): d9001."));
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
