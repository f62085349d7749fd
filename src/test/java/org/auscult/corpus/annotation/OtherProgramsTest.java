package org.auscult.corpus.annotation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.auscult.corpus.annotation.AnnotationReadingTest.read;
import static org.auscult.corpus.annotation.AnnotationReadingTest.region;

import java.util.stream.Stream;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.TextFile;
import org.auscult.label.TimedLabel;
import org.auscult.sound.TimeSpan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The formats that are read but not written, and Raven's optional columns. */
class OtherProgramsTest {

    private static final String RAVEN = "Selection\tView\tBegin Time (s)\tEnd Time (s)\t";

    private static final String EAF = """
            <?xml version="1.0" encoding="UTF-8"?>
            <ANNOTATION_DOCUMENT FORMAT="3.0">
              <HEADER><MEDIA_DESCRIPTOR MIME_TYPE="audio/x-wav" TIME_ORIGIN="250"/></HEADER>
              <TIME_ORDER>
                <TIME_SLOT TIME_SLOT_ID="ts1" TIME_VALUE="250"/><TIME_SLOT TIME_SLOT_ID="ts2" TIME_VALUE="1500"/>
                <TIME_SLOT TIME_SLOT_ID="ts3" TIME_VALUE="2000"/><TIME_SLOT TIME_SLOT_ID="ts4" TIME_VALUE="2400"/>
              </TIME_ORDER>
              <TIER TIER_ID="default"><ANNOTATION>
                <ALIGNABLE_ANNOTATION ANNOTATION_ID="a1" TIME_SLOT_REF1="ts1" TIME_SLOT_REF2="ts2">
                  <ANNOTATION_VALUE>wheeze</ANNOTATION_VALUE></ALIGNABLE_ANNOTATION></ANNOTATION></TIER>
              <TIER TIER_ID="crackle"><ANNOTATION>
                <ALIGNABLE_ANNOTATION ANNOTATION_ID="a2" TIME_SLOT_REF1="ts3" TIME_SLOT_REF2="ts4">
                  <ANNOTATION_VALUE/></ALIGNABLE_ANNOTATION></ANNOTATION></TIER>
            </ANNOTATION_DOCUMENT>
            """;

    private static final String SVL = """
            <?xml version="1.0" encoding="UTF-8"?>
            <!DOCTYPE sonic-visualiser>
            <sv><data>
              <model id="1" sampleRate="4000" type="sparse" dimensions="3" dataset="0" subtype="region"/>
              <dataset id="0" dimensions="3">
                <point frame="2000" value="0" duration="5000" label="wheeze"/>
                <point frame="9000" value="1" duration="1600" label="crackle"/>
              </dataset>
            </data></sv>
            """;

    static Stream<String> sameRegions() {
        return Stream.of(
                "start,end,label\n0.5,1.75,wheeze\n2.25,2.65,crackle\n",
                "Ward 3\n\nSound;Start time (s);End time (s);Notes\nwheeze;0,5;1,75;loud\ncrackle;2,25;2,65;\n",
                "id\tfile\tonset_ms\tduration_ms\tBefund\n1\ta.wav\t500\t1250\twheeze\n2\ta.wav\t2250\t400\tcrackle",
                "0.5,1.75,wheeze\n2.25,2.65,\"crackle\"\n",
                "0,5;1,75;wheeze\n2,25;2,65;crackle\n",
                "0:00.5\t0:01.75\twheeze\n0:02.25\t0:02.65\tcrackle\n",
                "sep=;\n# ward 3\n０．５;1,75;wheeze\n2,25;2,65;crackle\n",
                "0,5 1,75 wheeze\n2,25 2,65 crackle\n",
                "wheeze,0.5,1.75\ncrackle,2.25,2.65\n",
                "visit7.wav,wheeze,0.5,1.75\nvisit7.wav,crackle,2.25,2.65\n",
                "101_1b;wheeze;0,5;1,75;\n101_1b;crackle;2,25;2,65;\n",
                "visit7,wheeze,0.5,1.75,1.25\nvisit7,crackle,2.25,2.65,0.4\n",
                "audio/7.flac\t0.5\t1.75\twheeze\naudio/7.flac\t2.25\t2.65\tcrackle\n",
                "7.wav wheeze 0.5 1.75\n7.wav crackle 2.25 2.65\n",
                "Datei;Start;End;Befund\na.wav;0,5;1,75;wheeze\na.wav;2,25;2,65;crackle\n",
                "wheeze 00:00:00.500 00:00:01.750\nD 00:00:02.250 00:00:02.650\n",
                "wheeze\tP1\t0.5\t1.75\t\ncrackle\tP1\t2.25\t2.65\t\n",
                """
 annotator,audio,how,id,sounds
 1,a.wav,"[{""start"":0.5,""end"":1.75,""choices"":[""loud""]}]",1,"[{""start"":0.5,""end"":1.75,""labels"":[""wheeze""]}]"
 2,a.wav,,1,"[{""start"":2.25,""end"":2.65,""labels"":[""crackle""]}]"
 1,b.wav,,2,
 """,
                "0.500000000\t1\t1.250000000\twheeze\n2.250000000\t2\t0.400000000\tcrackle\n",
                "0.500000000,440.5,1.250000000,0.8,wheeze\n2.250000000,60,0.400000000,1,crackle\n",
                "0.5,1,1.25,wheeze\n2.25,2,0.4,crackle\n",
                "TIME,VALUE,DURATION,LABEL\n0.500000000,1,1.250000000,wheeze\n2.250000000,2,0.400000000,crackle\n",
                SVL,
                EAF,
                """
                lung\t\t00:00:00.500\t0.5\t00:00:01.750\t1.75\t00:00:01.250\t1.25\twheeze
                lung\t\t00:00:02.250\t2.25\t00:00:02.650\t2.65\t00:00:00.400\t0.4\tcrackle
                """,
                "\"#file:///a.wav -- offset: 0\"\n\nlung\tP1\t500\t1750\twheeze\ncrackle\tP1\t2250\t2650\t\n",
                """
                Begin Time - msec\tEnd Time - msec\tDuration - msec\tleft\tright
                500\t1750\t1250\twheeze\t
                2250\t2650\t400\t\tcrackle
                """,
                """
                WEBVTT - ward 3

                NOTE two cues

                first
                00:00.500 --> 00:01.750 align:start
                <v Nurse>wheeze</v>

                00:00:02.250 --> 00:00:02.650
                crackle
                """,
                "1\n00:00:00,500 --> 00:00:01,750\nwheeze\n\n2\n00:00:02,250 --> 00:00:02,650\ncrackle\n",
                """
                [{"id": 1, "data": {"audio": "a.wav"}, "annotations": [
                   {"result": [{"value": {"start": 0.5, "end": 1.75, "labels": ["wheeze"]}},
                               {"value": {"start": 0.5, "end": 1.75, "choices": ["loud"]}},
                               {"value": {"start": 2.25, "end": 2.65, "labels": ["crackle"]}}]},
                   {"was_cancelled": true, "result": [{"value": {"start": 3, "end": 4, "labels": ["x"]}}]}],
                  "predictions": [{"result": [{"value": {"start": 5, "end": 6, "labels": ["x"]}}]}]},
                 {"id": 2, "annotations": []}]""",
                """
                [{"id": 1, "audio": "a.wav", "label": [{"start": 0.5, "end": 1.75, "labels": ["wheeze"]}]},
                 {"id": 1, "audio": "a.wav", "label": [{"start": 2.25, "end": 2.65, "labels": ["crackle"]}]}]""",
                RAVEN + "Annotation\tSound\n1\tW\t0.5\t1.75\t\twheeze\n2\tW\t2.25\t2.65\t\tcrackle\n",
                RAVEN + "Occupancy\tHeard\n1\tW\t0.5\t1.75\t0.8125\twheeze\n2\tW\t2.25\t2.65\t1\tcrackle\n",
                RAVEN + "File Offset (s)\tType\n1\tW\t60.5\t61.75\t0.5\twheeze\n2\tW\t62.25\t62.65\t2.25\tcrackle\n");
    }

    @ParameterizedTest
    @MethodSource("sameRegions")
    void everyFormatGivesTheSameRegions(String text) throws Exception {
        assertThat(read(text).regions()).containsExactly(region(0.5, 1.75, "wheeze"), region(2.25, 2.65, "crackle"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.500000000\t4\t1.250000000\t\n",
                "0.500000000,4,1.250000000\n",
                RAVEN + "Occupancy\n1\tW\t0.5\t1.75\t0.8125",
                RAVEN + "PFC Num Inf Pts\tPeak Time Relative\n1\tW\t0.5\t1.75\t3\t1"
            })
    void aValueOrAMeasurementIsNoLabel(String text) throws Exception {
        assertThat(read(text).regions()).containsExactly(region(0.5, 1.75, ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.500000000\tS1\n", "0.500000000,72.5,S1\n", "0.5;S1", "time,label\n0.5,S1"})
    void instantsArePoints(String text) throws Exception {
        assertThat(read(text).regions()).containsExactly(region(0.5, 0.5, "S1"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "take1.wav,in,2000,7000",
                "lung\t\t2000\t7000\t5000\tin",
                "2000\t7000\tin",
                "2000.0,7000.0,in",
                "start,end,label\n2000,7000,in",
                "start_sample,end_sample,label\n2000,7000,in"
            })
    void timesWithoutAUnitAreNeverGuessed(String text) throws Exception {
        assertThatThrownBy(() -> read(text)).hasMessageContaining(AnnotationFiles.UNIT_IN_DOUBT);
        assertThat(AnnotationFiles.read(TextFile.of("labels", text.getBytes(UTF_8)), 4000.0)
                        .regions())
                .containsExactly(region(0.5, 1.75, "in"));
    }

    @Test
    void hfLungsCodesAreNamedOnlyAmongItsOwnLabels() throws Exception {
        assertThat(read("I 00:00:00.800 00:00:01.750\nE 00:00:01.900 00:00:03.020\nRhonchi 00:00:02.100 00:00:02.900")
                        .regions())
                .containsExactly(
                        region(0.8, 1.75, "inspiration"), region(1.9, 3.02, "expiration"), region(2.1, 2.9, "Rhonchi"));
        assertThat(read("S 0.1 0.4\nD 0.5 0.9\nsplit S2 1 1.1").regions())
                .extracting(TimedLabel::label)
                .containsExactly("S", "D", "split S2");
    }

    @Test
    void sonicVisualisersBoxesKeepTheirFrequencies() throws Exception {
        TimedLabel box = new TimedLabel(new TimeSpan(0.5, 1.75), "wheeze", new TimedLabel.Band(100, 400));

        assertThat(read("0.500000000,1.750000000,100,400,wheeze").regions()).containsExactly(box);
        assertThat(read(SVL.replace("value=\"0\"", "value=\"100\" extent=\"300\""))
                        .regions())
                .contains(box);
    }

    @Test
    void anElanAnnotationHasTheTimesOfTheOneThatItRefersTo() throws Exception {
        assertThat(read(withReferenceTo("a1")).regions()).contains(region(0.5, 1.75, "high"));
    }

    @Test
    void circorsStatesAreNamedButAudacitysNumbersAreNot() throws Exception {
        assertThat(read("0\t1\t0\n1\t1.1\t1\n1.1\t1.4\t2\n1.4\t1.5\t3\n1.5\t2\t4\n")
                        .regions())
                .containsExactly(
                        region(1, 1.1, "s1"),
                        region(1.1, 1.4, "systole"),
                        region(1.4, 1.5, "s2"),
                        region(1.5, 2, "diastole"));
        assertThat(read("0\t1\t1\n1\t2\t2\n2\t3\t3\n3\t4\t4\n4\t5\t5\n").regions())
                .extracting(TimedLabel::label)
                .containsExactly("1", "2", "3", "4", "5");
    }

    @Test
    void icbhisCyclesMayHaveAHeader() throws Exception {
        assertThat(read("Start,End,Crackles,Wheezes\n0.5,1.75,0,1").regions())
                .containsExactly(region(0.5, 1.75, "wheeze"));
    }

    static Stream<String[]> faults() {
        return Stream.of(
                new String[] {"start,label\n1,a", "row 1: the header names a start, but no column called end"},
                new String[] {"file,start,end,label\na,1,2,x\nb,1,2,x", "row 3: this selection is in a second recording"
                },
                new String[] {"a.wav,x,1,2\nb.wav,x,1,2", "row 2: this selection is in a second recording"},
                new String[] {"Datei,start,end\na.wav,1,2\nb.wav,1,2", "row 3: this selection is in a second recording"
                },
                new String[] {"start_ms;end_ms;label\n500;1.750;a", "row 2: it ends at"},
                new String[] {
                    "start_ms;end_ms;label\n1.500;1.750;a", "row 2: the start time 1.500 seems to have a thousands"
                },
                new String[] {"a.wav,1,0.5,1.75", "row 1: nothing tells what these three numbers are"},
                new String[] {"a.wav,wheeze,0.5,1.75,loud", "row 1: the label could be"},
                new String[] {
                    "id,label\n1,\"[{'start':1,'end':2}]\"\n2,\"[{'start':1,'end':2}]\"",
                    "row 3: this labels a second recording"
                },
                new String[] {"#REF!,2,a\n2,3,b", "row 1: the start time \"#REF!\" is not a number"},
                new String[] {"lung,,soon,2,a\nlung,,2,3,b", "row 1: the start time \"soon\" is not a number"},
                new String[] {"1,2,a\n2,3,b,c", "row 2: expected three values"},
                new String[] {"0.5,1.75,0.9,wheeze", "row 1: nothing tells what these three numbers are"},
                new String[] {"WEBVTT\n\n00:01.000 -> 00:02.000\na", "line 3: this cue has no times"},
                new String[] {RAVEN + "File Offset (s)\n1\tW\t1\t2\t1\n2\tW\t61\t62\t1", "line 3: its file offset"},
                new String[] {EAF.replace(" TIME_VALUE=\"1500\"", ""), "line 9: the end time is missing"},
                new String[] {withReferenceTo("a3"), "line 14: this annotation refers to none that has times"},
                new String[] {
                    SVL.replace("visualiser>", "visualiser [<!ENTITY a 'b'>]>"), "line 2: this is not valid XML"
                },
                new String[] {"[{\"name\": 1}]", "task 1: this is neither a task of Label Studio"},
                new String[] {
                    "[{\"id\": 1, \"a\": [{\"start\": 1, \"end\": 2}]}, {\"id\": 2, \"a\": [{\"start\": 1, \"end\": 2}]}]",
                    "task 2: this labels a second recording"
                });
    }

    @ParameterizedTest
    @MethodSource("faults")
    void whatIsAmbiguousOrBrokenIsRefusedWithItsPlace(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(MalformedFileException.class)
                .hasMessageStartingWith("labels, " + message);
    }

    private static String withReferenceTo(String id) {
        return EAF.replace("</ANNOTATION_DOCUMENT>", """
                <TIER TIER_ID="pitch"><ANNOTATION><REF_ANNOTATION ANNOTATION_ID="a3" ANNOTATION_REF="%s">
                <ANNOTATION_VALUE>high</ANNOTATION_VALUE></REF_ANNOTATION></ANNOTATION></TIER>
                </ANNOTATION_DOCUMENT>""".formatted(id));
    }
}
