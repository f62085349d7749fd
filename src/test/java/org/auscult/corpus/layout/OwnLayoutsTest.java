package org.auscult.corpus.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import org.auscult.corpus.Corpus;
import org.auscult.corpus.Fixture;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Side;
import org.auscult.corpus.UnreadableCorpusException;
import org.auscult.corpus.text.Table;
import org.auscult.sound.ChestSite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The layouts that studies make for themselves, apart from a table with a row for each recording. */
class OwnLayoutsTest {
    private Fixture folder;

    @BeforeEach
    void create(@TempDir Path root) {
        folder = new Fixture(root);
    }

    @Test
    void eachFolderIsAClassAndItsPatientsAreUnknown() throws Exception {
        Corpus corpus = folder.audio(
                        "set/train/Heart Failure/1.wav",
                        "set/train/normal/noisy/1.wav",
                        "set/test/normal/1.wav",
                        "set/unlabelled/2.wav")
                .read();

        assertThat(corpus.recordings())
                .extracting("labels.diagnosis", "side")
                .containsExactly(
                        tuple("normal", Side.TEST),
                        tuple("heart-failure", Side.TRAIN),
                        tuple("normal", Side.TRAIN),
                        tuple(null, null));
        assertThat(corpus.patients()).isEqualTo(4);
        assertThat(Origins.lacksPatients(corpus.recordings())).isTrue();
        assertThat(corpus.warnings()).anyMatch(warning -> warning.startsWith(Origins.PATIENTS_UNKNOWN));
    }

    @ParameterizedTest
    @CsvSource({
        "P017/a.wav,P018/a.wav",
        "2024-05-01/a.wav,2024-05-02/a.wav",
        "train/a.wav,test/b.wav",
        "all/a.wav,all/b.wav"
    })
    void foldersOfPatientsDaysOrSidesAreNoClasses(String one, String other) throws Exception {
        assertThatThrownBy(folder.audio(one, other)::read).hasMessageContaining("neither a folder for each class");
    }

    @Test
    void foldersDoNotStandInForADamagedTable() throws Exception {
        folder.audio("ward/a.wav", "clinic/b.wav").text("labels.csv", "file,label\na,\"copd");

        assertThatThrownBy(folder::read).hasMessageContaining("never closed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"%s_%d.wav", "%s/%d.wav", "take %2$d of patient00%1$s.wav"})
    void aRowForEachPatientLabelsTheFilesThatBearTheirId(String name) throws Exception {
        for (String patient : List.of("1", "2", "12", "77")) {
            folder.audio(name.formatted(patient, 1), name.formatted(patient, 2));
        }

        Corpus corpus = folder.text("labels.csv", "Patient ID,Diagnosis\n1,COPD\n2,Asthma\n12,URTI\n13,URTI")
                .read();

        assertThat(corpus.diagnoses()).containsExactly(entry("asthma", 2), entry("copd", 2), entry("urti", 2));
        assertThat(corpus.recordings())
                .allMatch(
                        one -> !folder.root().relativize(one.audio()).toString().contains("77"));
        assertThat(String.join("\n", corpus.warnings())).contains("not found (1): row 5", "do not name them (2)");
    }

    @Test
    void idsThatFitTwoPartsOfTheNamesAreRefused() throws Exception {
        folder.audio("1_1.wav", "1_2.wav", "2_1.wav", "2_2.wav").text("labels.csv", "patient,label\n1,a\n2,b");

        assertThatThrownBy(folder::read).hasMessageContaining("fit two parts");
    }

    @Test
    void aWideTableHasSeveralFilesAndLabelsInARow() throws Exception {
        folder.audio("a.wav", "b.wav", "c.wav")
                .text("t.csv", "Study ID,AS,MR,N,Mitral,Aortic\ns1,1,1,0,a,b\ns2,0,0,1,,c");

        assertThatThrownBy(folder::read).hasMessageContaining("no column called label; say which column is which");
        assertThat(read("patient=Study ID", "label=AS,MR", "label=N").recordings())
                .extracting("subject.id", "labels.diagnosis", "site")
                .containsExactly(
                        tuple("table/s1", "as+mr", ChestSite.MITRAL),
                        tuple("table/s1", "as+mr", ChestSite.AORTIC),
                        tuple("table/s2", "n", ChestSite.AORTIC));
        assertThat(read("label=AS,MR,N").patients())
                .as("a row is one person, though unknown")
                .isEqualTo(2);

        folder.text("t.csv", "file,AS,MR\na,mild,0");
        assertThatThrownBy(() -> read("label=AS,MR")).hasMessageContaining("\"AS\" must be 0 or 1");
    }

    @Test
    void patientsStayUnknownThroughAnExport() throws Exception {
        Corpus corpus = folder.audio("a.wav", "b.wav")
                .text("t.csv", "file,Study ID,label\na,1,x\nb,1,y")
                .read();
        List<LabelledRecording> exported = corpus.recordings().stream()
                .map(one -> one.at(one.audio().getFileName())
                        .with(one.subject().as(Origins.randomAlias(one.subject().id()))))
                .toList();

        assertThat(corpus.warnings()).singleElement().asString().startsWith(Origins.PATIENTS_UNKNOWN);
        assertThat(Origins.lacksPatients(read("patient=study id").recordings())).isFalse();
        assertThat(Origins.lacksPatients(
                        folder.text("t.csv", TableWriter.csv(exported)).read().recordings()))
                .isTrue();
    }

    @Test
    void aNamedColumnOverrulesTheUsualOne() throws Exception {
        folder.audio("a.wav").text("t.csv", "file,subject,label,Dx,split\na,7,1,COPD,3");

        assertThat(read("label=Dx", "ignore=split").diagnoses()).containsOnlyKeys("copd");
        assertThat(Table.likelyHeaders(folder.text("t.csv", "Ward 3, spring\n;file;Dx\n0;a;COPD, severe")
                        .root()
                        .resolve("t.csv")))
                .containsExactly("file", "Dx");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "patient#names no column",
                "colour=a#column",
                "patient=a,b#Only one column",
                "patient=gone#no column called gone"
            })
    void aWrongNameIsRefused(String column, String cause) throws Exception {
        folder.audio("x/a.wav", "y/b.wav").text("t.csv", "file,label\na,x");

        assertThatThrownBy(() -> read(column)).hasMessageContaining(cause);
    }

    private Corpus read(String... columns) throws UnreadableCorpusException {
        return Corpora.read(folder.root(), null, NamedColumns.parse(List.of(columns)));
    }
}
