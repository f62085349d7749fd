package org.auscult.corpus.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.auscult.corpus.Corpus;
import org.auscult.corpus.Fixture;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Labels;
import org.auscult.corpus.Murmur;
import org.auscult.corpus.Side;
import org.auscult.corpus.Subject;
import org.auscult.label.TimedLabel;
import org.auscult.sound.ChestSite;
import org.auscult.sound.TimeSpan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableWriterTest {

    @TempDir
    Path root;

    @Test
    void aWrittenTableIsReadBackWhole() throws Exception {
        var timed = new Labels(
                "heart-failure+copd",
                Set.of("wheeze", "crackle"),
                List.of(
                        TimedLabel.ofFindings(new TimeSpan(0.036, 1.5), Set.of()),
                        TimedLabel.ofFindings(new TimeSpan(1.5, 3), Set.of("wheeze", "crackle"))),
                false);
        List<LabelledRecording> written = List.of(
                new LabelledRecording(
                        Path.of("lung/a.wav"),
                        new Subject("coswara/AbC", 0.75, "female"),
                        timed,
                        ChestSite.TRACHEA,
                        "3200",
                        Side.TEST),
                recording("lung/b.wav", "clinic/0123456789abcdef", new Labels("1-2", Set.of(), List.of(), false)),
                recording("lung/c.wav", "table/0123456789abcdef", new Labels(null, null, List.of(), true)));

        Corpus read = new Fixture(root)
                .audio("lung/a.wav", "lung/b.wav", "lung/c.wav")
                .text("labels.csv", TableWriter.csv(written))
                .read();

        assertThat(read.recordings())
                .map(one -> one.at(root.relativize(one.audio())))
                .isEqualTo(written);
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void heartbeatsAndMurmursAreReadBackWhole() throws Exception {
        List<TimedLabel> beat = List.of(
                new TimedLabel(new TimeSpan(0.25, 0.3612), "s1"), new TimedLabel(new TimeSpan(0.3612, 1), "systole"));
        Murmur murmur = new Murmur(Murmur.Timing.HOLO, Murmur.Timing.EARLY, 3);
        List<LabelledRecording> written = List.of(
                recording("a.wav", "circor/1", new Labels("murmur", null, List.of(), false, beat, murmur)),
                recording("b.wav", "circor/2", new Labels(null, null, List.of(), true, beat, null)),
                recording("c.wav", "circor/3", Labels.ofDiagnosis("no-murmur")));

        Corpus read = new Fixture(root)
                .audio("a.wav", "b.wav", "c.wav")
                .text("labels.csv", TableWriter.csv(written))
                .read();

        assertThat(read.recordings())
                .map(one -> one.at(root.relativize(one.audio())))
                .isEqualTo(written);
        assertThat(csvOf("copd")).contains("timed_findings,poor_quality\r\n");
    }

    @Test
    void whatASpreadsheetWouldConvertIsMarkedAsText() throws Exception {
        for (String label : List.of("=1+1", "+1", "-1", "@a", "\t=1", "007", "1e5", "1-2", "mar-1", "true")) {
            assertThat(csvOf(label)).contains("'" + label);
        }
        assertThat(csvOf("marfan")).contains(",marfan,");
    }

    @Test
    void anExportKeepsTheNamesThatItsCuratorChose() throws Exception {
        List<TimedLabel> spans = List.of(TimedLabel.ofFindings(new TimeSpan(1, 2), Set.of("rhonchi")));
        Labels labels = new Labels("pneumonia+asthma", Set.of("rhonchi", "type-2"), spans, false);

        assertThat(read(TableWriter.csv(List.of(recording("a.wav", "icbhi/101", labels))))
                        .labels())
                .isEqualTo(labels);
    }

    @Test
    void anIdThatOnlyLooksExportedStaysATablesOwn() throws Exception {
        assertThat(read("file,patient,label\na.wav,clinic/4711,x").subject().id())
                .isEqualTo("table/clinic/4711");
    }

    @Test
    void aRetypedExportNamesTheSameSubjects() throws Exception {
        assertThat(read("file,patient,label,age\na.wav,ICBHI/101,x,７１").subject())
                .isEqualTo(new Subject("icbhi/101", 71.0, null));
    }

    @Test
    void findingsAreReadAsPeopleTypeThem() throws Exception {
        Labels labels =
                read("file;patient;label;Findings;Timed findings\na.wav;1;x;Crackles;\"Wheeze 2,5 3; normal 0 1;\"")
                        .labels();

        assertThat(labels.findings()).containsExactly("crackle", "wheeze");
        assertThat(labels.spans())
                .containsExactly(
                        TimedLabel.ofFindings(new TimeSpan(0, 1), Set.of()),
                        TimedLabel.ofFindings(new TimeSpan(2.5, 3), Set.of("wheeze")));
        assertThatThrownBy(() -> read("file,patient,label,timed_findings\na.wav,1,x,wheeze 3 2"))
                .hasMessageContainingAll("row 2", "wheeze 3 2");
        assertThatThrownBy(() -> read("file,patient,label,poor_quality\na.wav,1,x,maybe"))
                .hasMessageContainingAll("row 2", "yes or no");
    }

    private LabelledRecording read(String table) throws Exception {
        return new Fixture(root)
                .audio("a.wav")
                .text("labels.csv", table)
                .read()
                .recordings()
                .getFirst();
    }

    private static String csvOf(String label) throws IOException {
        return TableWriter.csv(List.of(recording("a.wav", "icbhi/101", Labels.ofDiagnosis(label))));
    }

    private static LabelledRecording recording(String file, String patient, Labels labels) {
        return new LabelledRecording(Path.of(file), new Subject(patient, null, null), labels, null, "unknown", null);
    }
}
