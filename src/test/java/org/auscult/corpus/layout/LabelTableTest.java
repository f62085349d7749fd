package org.auscult.corpus.layout;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.auscult.corpus.Corpus;
import org.auscult.corpus.Fixture;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Labels;
import org.auscult.corpus.Side;
import org.auscult.corpus.Subject;
import org.auscult.corpus.UnreadableCorpusException;
import org.auscult.sound.ChestSite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LabelTableTest {

    private static final String CLEAN = """
            file,patient,label,site,device,age,sex,split
            a.wav,pé,copd,posterior-left,littmann,3.5,female,train
            b.wav,p2,heart-failure,,,,,test
            """;
    private static final String SEMICOLONS = CLEAN.replace(',', ';').replace("3.5", "3,5");

    private Fixture folder;

    @BeforeEach
    void create(@TempDir Path root) throws IOException {
        folder = new Fixture(root).audio("sounds/a.flac", "sounds/b.wav");
    }

    static Stream<byte[]> waysOfSaving() {
        return Stream.of(
                CLEAN.getBytes(UTF_8),
                ("\uFEFF" + CLEAN).getBytes(UTF_8),
                CLEAN.getBytes(UTF_16),
                ("\uFEFF" + CLEAN).replace(',', '\t').getBytes(UTF_16LE),
                ("sep=;\r\n" + SEMICOLONS.replace("\n", "\r\n")).getBytes(UTF_8),
                CLEAN.replace("3.5", "\"3,5\"").replace('\n', '\r').getBytes(UTF_8),
                CLEAN.toUpperCase(Locale.ROOT).getBytes(UTF_8),
                CLEAN.replace(",", " ,\u00A0").getBytes(UTF_8),
                ("Study 7, \"spring\";;\n;;;\n" + SEMICOLONS.replace("\n", "\n;;;;;;;\n\n")).getBytes(UTF_8),
                CLEAN.replace("heart-failure,,,,", "Heart Failure,NA,n/a,?,-")
                        .replace("b.wav", "C:\\study\\sounds\\b.wav")
                        .getBytes(UTF_8));
    }

    @ParameterizedTest
    @MethodSource("waysOfSaving")
    void everyWayOfSavingGivesTheSameRecordings(byte[] table) throws Exception {
        Corpus corpus = folder.bytes("labels.csv", table).read();

        assertThat(corpus.recordings())
                .containsExactly(
                        new LabelledRecording(
                                folder.root().resolve("sounds/a.flac"),
                                new Subject("table/pé", 3.5, "female"),
                                Labels.ofDiagnosis("copd"),
                                ChestSite.POSTERIOR_LEFT,
                                "littmann",
                                Side.TRAIN),
                        new LabelledRecording(
                                folder.root().resolve("sounds/b.wav"),
                                new Subject("table/p2", null, null),
                                Labels.ofDiagnosis("heart-failure"),
                                null,
                                "unknown",
                                Side.TEST));
        assertThat(corpus.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '\'', textBlock = """
            file,patient/a,1                             # row 1: the header has no column called label
            file,patient,label,Label/a,1,x,y             # row 1: two columns are called label
            file,patient,label                           # row 1: there are no rows under the header
            file,patient,label//a,,copd                  # row 3: the patient is missing
            file,patient,label/a,1.23E+11,copd           # row 2: a spreadsheet has rounded the patient id
            file,patient,label/a,1,copd/a.wav,1,asthma   # row 3: a.wav is in an earlier row too
            file,patient,label,age/a,1,copd,3,5          # row 2: it has 5 cells but the header has 4
            file,patient,label,age,device/a,1,copd,3,5,  # row 2: the age 3,5 has a decimal comma
            file,patient,label,split/a,1,copd,1          # row 2: the split must be train or test
            file,patient,label/a,1,-                     # row 2: the label "-" is ambiguous
            file,patient,label/a,1,"copd/b,2,copd        # row 2: a quotation mark is never closed
            'file,patient,label/a,1,#REF!'               # 'row 2: #REF! is the error of a spreadsheet formula'
            file,patient,label/z.wav,1,copd              # row 2: neither z.wav nor any other file
            """)
    void whatIsAmbiguousIsRefusedWithRowAndCause(String table, String message) throws Exception {
        folder.text("labels.csv", table.replace('/', '\n'));

        assertThatThrownBy(() -> Corpora.read(folder.root().resolve("labels.csv")))
                .isInstanceOf(UnreadableCorpusException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"COVID+,COVID-", "1,-1", "PCR (+),PCR (-)", "хрипы,норма"})
    void differentLabelsStayDifferent(String one, String other) throws Exception {
        assertThat(folder.text("labels.csv", "file,patient,label\na,1," + one + "\nb,2," + other)
                        .read()
                        .diagnoses())
                .hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            COPD + Heart Failure # Heart Failure/COPD   # heart-failure+copd
            pneumonia; asthma    # Asthma, pneumonia    # asthma+pneumonia
            COVID-19, asthma     # asthma and COVID-19  # asthma+covid-19
            Pneumonia, severe    # Pneumonia (severe)   # pneumonia-severe
            murmur III/VI        # Murmur iii vi        # murmur-iii-vi
            1.0                  # 1                    # 1
            -1,00                # -1                   # minus-1
            """)
    void twoWaysOfTypingALabelGiveOneClass(String one, String other, String name) throws Exception {
        Corpus corpus = folder.text("labels.csv", "file\tpatient\tlabel\na\t1\t" + one + "\nb\t2\t" + other)
                .read();

        assertThat(corpus.diagnoses()).containsExactly(entry(name, 2));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Recording name,Patient number,Diagnosis",
                "fname,participant_id,label",
                "file_path,patient_id,disease",
                "audio_path,Subject No.,Condition",
                "WavFile,SubjectID,class_name"
            })
    void usualHeadersAreKnown(String header) throws Exception {
        LabelledRecording read = folder.text("labels.csv", header + "\na,7,COPD")
                .read()
                .recordings()
                .getFirst();

        assertThat(read).extracting("subject.id", "labels.diagnosis").containsExactly("table/7", "copd");
    }

    @Test
    void aDiagnosisWithAQuestionMarkIsNoLabel() throws Exception {
        Corpus corpus = folder.text("labels.csv", "file,patient,label\na,1,COPD?\nb,2,COPD")
                .read();

        assertThat(corpus.diagnoses()).containsExactly(entry("copd", 1));
        assertThat(String.join("\n", corpus.warnings())).contains("question mark, left unlabelled");
    }

    @Test
    void twoLabelColumnsAndOneIdOfTwoPeopleAreWarnedOf() throws Exception {
        Corpus corpus = folder.text(
                        "labels.csv", "file,patient,Diagnosis,label,sex,age\na,1,COPD,1,F,71\nb,1,COPD,1,M,12")
                .read();

        assertThat(corpus.diagnoses()).containsExactly(entry("1", 2));
        assertThat(String.join("\n", corpus.warnings()))
                .contains("column \"label\", not from \"Diagnosis\"", "table/1 (female and male, ages 12 and 71)");
    }

    @Test
    void findingsThatAreNotUnderstoodAreUnknownAndNeverNormal() throws Exception {
        Corpus corpus = folder.audio("sounds/c.wav", "sounds/d.wav", "sounds/e.wav")
                .text("labels.csv", """
                        file,patient,label,findings,timed_findings,site
                        a,1,x,Expiratory wheezing,,RLL
                        b,2,x,no added sounds,,apex
                        c,3,x,Giemen,,AR
                        d,4,x,none,none 0 1; whezze 1 2,Left Anterior
                        e,5,x,pleural rub,,
                        """)
                .read();

        assertThat(corpus.recordings())
                .extracting("labels.findings", "site")
                .containsExactly(
                        tuple(Set.of("wheeze"), ChestSite.POSTERIOR_RIGHT_LOWER),
                        tuple(Set.of(), ChestSite.MITRAL),
                        tuple(null, ChestSite.ANTERIOR_RIGHT),
                        tuple(null, ChestSite.ANTERIOR_LEFT),
                        tuple(Set.of("pleural-rub"), null));
        assertThat(String.join("\n", corpus.warnings()))
                .contains("left unknown (2): row 4, \"Giemen\"; row 5, \"whezze\"", "own names (1): row 6");
    }

    @Test
    void doubtsThatLoseNoLabelAreWarnedOf() throws Exception {
        Corpus corpus = folder.text("labels.csv", "file,patient,label,sex\na,007,copd,2\nb,7,,\ngone.wav,8,copd,")
                .read();

        assertThat(corpus.warnings())
                .containsExactly(
                        "Sexes that are not female or male, left unknown (1): row 2, \"2\".",
                        "Rows left out because their audio was not found (1): row 4, \"gone.wav\".",
                        "Patient ids that differ only in zeros or spaces, kept as different people (1): table/007 and table/7.");
    }

    @Test
    void aNameInTwoFoldersNeedsItsFolder() throws Exception {
        folder.audio("other/b.wav")
                .text("labels.csv", "file,patient,label\nother/b.wav,1,copd\nelsewhere/a.flac,2,copd");
        assertThat(folder.read().recordings())
                .extracting("audio")
                .containsExactly(folder.root().resolve("other/b.wav"));

        folder.text("labels.csv", "file,patient,label\nb.wav,1,copd");
        assertThatThrownBy(folder::read).hasMessageContaining("row 2: \"b.wav\" could be other/b.wav or sounds/b.wav");
    }

    @Test
    void aTableCannotReachOutsideTheAudioFolder() throws Exception {
        folder.audio("outside.wav").text("labels.csv", "file,patient,label\n../outside.wav,1,copd\nb.wav,2,copd");

        Corpus corpus =
                Corpora.read(folder.root().resolve("labels.csv"), folder.root().resolve("sounds"), NamedColumns.NONE);

        assertThat(corpus.recordings()).extracting("subject.id").containsExactly("table/2");
    }
}
