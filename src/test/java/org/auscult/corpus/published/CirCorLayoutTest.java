package org.auscult.corpus.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import org.auscult.corpus.Corpus;
import org.auscult.corpus.Fixture;
import org.auscult.corpus.Labels;
import org.auscult.corpus.Murmur;
import org.auscult.corpus.Murmur.Timing;
import org.auscult.corpus.Subject;
import org.auscult.label.TimedLabel;
import org.auscult.sound.ChestSite;
import org.auscult.sound.TimeSpan;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CirCorLayoutTest {

    private static final String TABLE = """
            Patient ID,Age,Sex,Murmur,Murmur locations,Systolic murmur timing,Systolic murmur grading,\
            Diastolic murmur timing,Additional ID
            901,Child,Female,Present,AV+Phc,Holosystolic,III/VI,Early-diastolic,1001.0
            1001,Adolescent,Female,Absent,nan,nan,nan,nan,901
            902,nan,Male,Unknown,nan,nan,nan,nan,nan
            """;

    private Fixture folder;

    @BeforeEach
    void create(@TempDir Path root) {
        folder = new Fixture(root);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aMurmurCountsWhereItIsAudibleAndTwoVisitsAreOnePatient(boolean withOutcome) throws Exception {
        String table = withOutcome ? TABLE.replace("\n", ",Normal\n").replace("ID,Normal", "ID,Outcome") : TABLE;
        Corpus corpus = folder.audio("d/1001_AV.wav", "d/901_AV_2.wav", "d/901_MV.flac", "d/901_Phc.wav")
                .text("training_data.csv", table)
                .read();

        Murmur murmur = new Murmur(Timing.HOLO, Timing.EARLY, 3);
        Subject child = new Subject("circor/901", 6.0, "female");
        assertThat(corpus.recordings())
                .extracting("subject", "site", "labels.diagnosis", "labels.murmur")
                .containsExactly(
                        tuple(new Subject("circor/901", 15.0, "female"), ChestSite.AORTIC, "no-murmur", null),
                        tuple(child, ChestSite.AORTIC, "murmur", murmur),
                        tuple(child, ChestSite.MITRAL, "no-murmur", null),
                        tuple(child, null, "murmur", murmur));
    }

    @Test
    void aRecordingTooPoorToJudgeKeepsItsSegmentsInSequence() throws Exception {
        Corpus corpus = folder.audio("902_TV.wav")
                .text("training_data.csv", TABLE)
                .text("902_TV.tsv", "0\t1\t0\n1.4\t1.5\t3\n1\t1.1\t1\n1.09\t1.4\t2\n1.5\t1.5\t1\n1.5\t2\t4\n2\t9\t0\n")
                .read();

        List<TimedLabel> beat = List.of(
                new TimedLabel(new TimeSpan(1, 1.1), "s1"),
                new TimedLabel(new TimeSpan(1.1, 1.4), "systole"),
                new TimedLabel(new TimeSpan(1.4, 1.5), "s2"),
                new TimedLabel(new TimeSpan(1.5, 2), "diastole"));
        assertThat(corpus.recordings().getFirst().labels())
                .isEqualTo(new Labels(null, null, List.of(), true, beat, null));
        assertThat(corpus.warnings()).isEmpty();
    }

    @Test
    void aBrokenFileOfSegmentsIsAWarning() throws Exception {
        Corpus corpus = folder.audio("901_MV.wav", "901_TV_1.wav")
                .text("training_data.csv", TABLE)
                .text("901_MV.tsv", "0\t0\t28")
                .read();

        assertThat(corpus.recordings()).extracting("labels.segments").containsOnlyNulls();
        assertThat(String.join("\n", corpus.warnings()))
                .contains("901_MV.tsv, line 1: the state must be 0, 1, 2, 3 or 4, not 28", "(1): 901_TV_1");
    }

    @Test
    void withoutTheTableEachIdsOwnFileIsRead() throws Exception {
        Corpus corpus =
                folder.audio("903_PV.wav", "904_PV.wav").text("903.txt", """
                903 1 4000
                PV 903_PV.hea 903_PV.wav 903_PV.tsv
                #Age: Young Adult
                #Murmur: Present
                #Murmur locations: PV
                #Systolic murmur timing: Mid-systolic
                """).read();

        assertThat(corpus.recordings())
                .extracting("subject.age", "labels.diagnosis", "labels.murmur")
                .containsExactly(tuple(20.0, "murmur", new Murmur(Timing.MID, null, null)), tuple(null, null, null));
        assertThat(corpus.warnings()).anyMatch(warning -> warning.endsWith("have a murmur (1): 904."));
    }
}
