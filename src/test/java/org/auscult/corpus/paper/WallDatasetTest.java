package org.auscult.corpus.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.auscult.NeedsPublicRecordings;
import org.auscult.SharedData;
import org.auscult.corpus.Corpus;
import org.auscult.corpus.Fixture;
import org.auscult.corpus.Side;
import org.auscult.sound.ChestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WallDatasetTest {

    @TempDir
    Path root;

    @NeedsPublicRecordings
    @Test
    void d1OfTheFullIcbhiListHasThePapersTable3() throws Exception {
        Fixture full = new Fixture(root);
        for (String list : List.of("ICBHI_Challenge_diagnosis.txt", "ICBHI_challenge_train_test.txt")) {
            Files.copy(SharedData.path("data/icbhi/" + list), root.resolve(list));
        }
        for (String line : Files.readAllLines(root.resolve("ICBHI_challenge_train_test.txt"))) {
            full.audio(line.replaceFirst("\t.*", ".wav"));
        }

        Corpus d1 = WallDataset.D1.select(List.of(full.read())).getFirst();

        assertThat(side(d1, Side.TRAIN).diagnoses())
                .isEqualTo(Map.of(
                        "bronchiectasis",
                        14,
                        "bronchiolitis",
                        7,
                        "urti",
                        16,
                        "healthy",
                        18,
                        "pneumonia",
                        30,
                        "copd",
                        648));
        assertThat(side(d1, Side.TEST).diagnoses())
                .isEqualTo(Map.of(
                        "bronchiectasis",
                        2,
                        "bronchiolitis",
                        6,
                        "urti",
                        7,
                        "healthy",
                        17,
                        "pneumonia",
                        7,
                        "copd",
                        145));
        assertThat(side(d1, Side.TRAIN).patients() + side(d1, Side.TEST).patients())
                .isEqualTo(d1.patients());
    }

    @ParameterizedTest
    @CsvSource({"D2,COUGH", "D3,SPEECH", "D4,BREATH"})
    void coswaraPresetsAreBalancedAndSplitFourToOne(WallDataset preset, ChestSite site) throws Exception {
        Corpus selected = preset.select(List.of(coswara(10))).getFirst();

        assertThat(selected.recordings()).extracting("site").containsOnly(site);
        assertThat(side(selected, Side.TRAIN).diagnoses()).isEqualTo(Map.of("covid-19", 8, "negative", 8));
        assertThat(side(selected, Side.TEST).diagnoses()).isEqualTo(Map.of("covid-19", 2, "negative", 2));
    }

    @Test
    void d5AddsPositiveBreathingToTheSixClasses() throws Exception {
        List<Corpus> d5 = WallDataset.D5.select(List.of(coswara(10), icbhi()));

        assertThat(d5.getFirst().diagnoses()).hasSize(6).doesNotContainKey("asthma");
        assertThat(side(d5.getFirst(), Side.TEST).patients()).isEqualTo(6);
        assertThat(d5.getLast().diagnoses()).containsExactly(entry("covid-19", 10));
    }

    @Test
    void whatIsMissingIsNamed() {
        assertThatThrownBy(() -> WallDataset.D5.select(List.of(icbhi())))
                .hasMessageStartingWith("D5 needs the Coswara dataset");
        assertThatThrownBy(() -> WallDataset.D2.select(List.of(coswara(0))))
                .hasMessageStartingWith("D2 needs covid-19 cough-heavy recordings");
    }

    private Corpus icbhi() throws Exception {
        Fixture folder = new Fixture(root.resolve("icbhi"));
        List<String> classes =
                List.of("COPD", "Healthy", "URTI", "Pneumonia", "Bronchiectasis", "Bronchiolitis", "Asthma");
        StringBuilder list = new StringBuilder();
        for (int patient = 0; patient < 2 * classes.size(); patient++) {
            folder.audio(patient + "_1b1_Al_sc_Meditron.wav");
            list.append(patient + "," + classes.get(patient / 2) + "\n");
        }
        return folder.text("patient_diagnosis.csv", list.toString()).read();
    }

    private Corpus coswara(int positives) throws Exception {
        Fixture folder = new Fixture(root.resolve("coswara"));
        StringBuilder table = new StringBuilder("id,covid_status\n");
        for (int id = 0; id < 25; id++) {
            folder.audio(
                    id + "/cough-heavy.wav",
                    id + "/cough-shallow.wav",
                    id + "/counting-normal.wav",
                    id + "/breathing-deep.wav");
            table.append(id + (id < positives ? ",positive_mild\n" : ",healthy\n"));
        }
        return folder.text("combined_data.csv", table.toString()).read();
    }

    private static Corpus side(Corpus corpus, Side side) {
        return corpus.with(corpus.recordings().stream()
                .filter(recording -> recording.side() == side)
                .toList());
    }
}
