package org.auscult.corpus.annotation;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.TextFile;
import org.auscult.label.TimedLabel;
import org.auscult.sound.TimeSpan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class AnnotationReadingTest {

    private static final String LONG_GRID = """
            File type = "ooTextFile"
            Object class = "TextGrid"

            xmin = 0
            xmax = 3
            tiers? <exists>
            size = 2
            item []:
                item [1]:
                    class = "IntervalTier"
                    name = "tier 1"
                    xmin = 0
                    xmax = 3
                    intervals: size = 2
                    intervals [1]:
                        xmin = 0
                        xmax = 1.5
                        text = ""
                    intervals [2]:
                        xmin = 1.5
                        xmax = 3
                        text = "râle ""2"" = loud!"
                item [2]:
                    class = "TextTier"
                    name = "heart"
                    xmin = 0
                    xmax = 3
                    points: size = 1
                    points [1]:
                        number = 5e-01
                        mark = "S1"
            """;
    private static final String SHORT_GRID = """
            File type = "ooTextFile"
            Object class = "TextGrid"
            0 3 <exists> 2 ! 7 in a comment
            "IntervalTier" "tier 1" 0 3 2
            0 1.5 "" 1.5 3 "râle ""2"" =
            loud!"
            "TextTier" "heart" 0 3 1 0.5 "S1"
            """;

    @Test
    void textGridsLongShortAndInUtf16() throws Exception {
        for (byte[] grid : List.of(LONG_GRID.getBytes(UTF_16), SHORT_GRID.getBytes(UTF_8))) {
            assertThat(read(grid).regions())
                    .containsExactly(region(0.5, 0.5, "S1"), region(1.5, 3, "râle \"2\" = loud!"));
        }
    }

    @Test
    void audacityWithDecimalCommasAndFrequencies() throws Exception {
        assertThat(read("1,500000\t2,250000\tfine crackle\r\n\\\t-1,000000\t800,500000\r\n3\t3\t\r\n4\t5\t1 0\r\n")
                        .regions())
                .containsExactly(
                        new TimedLabel(new TimeSpan(1.5, 2.25), "fine crackle", new TimedLabel.Band(0, 800.5)),
                        region(3, 3, ""),
                        region(4, 5, "1 0"));
    }

    @Test
    void ravenListsASelectionOnceForEachView() throws Exception {
        assertThat(read("""
                Selection\tView\tChannel\tBegin Time (s)\tEnd Time (s)\tLow Freq (Hz)\tHigh Freq (Hz)\tAvg Power Density (dB FS/Hz)\tBefund
                1\tWaveform 1\t1\t1,5\t2\t100,0\t400,0\t\t"wet" cough
                1\tSpectrogram 1\t1\t1,5\t2\t100,0\t400,0\t-70,1\t"wet" cough
                """).regions())
                .containsExactly(new TimedLabel(new TimeSpan(1.5, 2), "\"wet\" cough", new TimedLabel.Band(100, 400)));
    }

    @Test
    void icbhiFlagsAreCracklesThenWheezes() throws Exception {
        assertThat(read("0\t1\t1\t0\n1 2,5 0 1\n2.5,3,1,1\n3;4;0;0").regions())
                .containsExactly(
                        region(0, 1, "crackle"),
                        region(1, 2.5, "wheeze"),
                        region(2.5, 3, "wheeze+crackle"),
                        region(3, 4, "normal"));
    }

    static Stream<String[]> faults() {
        return Stream.of(
                new String[] {"0\t1\ta\n\n2\tx\tb", "line 3: the end time \"x\" is not a number"},
                new String[] {"NaN\t1\ta\n2\t3\tb", "line 1: the start time \"NaN\" is not a number"},
                new String[] {"2\t1\ta", "line 1: it ends at 1 s, before it starts at 2 s"},
                new String[] {"\\\t1\t2\n0\t1\ta", "line 1: these frequencies follow no label"},
                new String[] {"0\t1\t0\t0\n1\t2\t0", "line 2: expected four values"},
                new String[] {"0\t1\t0\tyes\n1\t2\t0\t0", "line 1: the flag for wheezes \"yes\""},
                new String[] {"0\t1\t0\t0\n1\t2\t0\n2\t3\tx\t0", "line 2: expected four values"},
                new String[] {"Begin Time (s)\tEnd Time (s)\n-1\t2", "line 2: it starts at -1 s"},
                new String[] {
                    "Begin Time (s)\tEnd Time (s)\tWho\tWhat\n1\t2\ta\tb", "line 1: the label could be in Who or What"
                },
                new String[] {
                    "Begin Time (s)\tEnd Time (s)\tBegin File\n1\t2\ta\n3\t4\tb",
                    "line 3: this selection is in a second recording"
                },
                new String[] {LONG_GRID.replace("xmax = 1.5", "xmax = soon"), "line 17: the end time \"soon\""},
                new String[] {LONG_GRID.replace("points: size = 1", "points: size = 2"), "line 31: the file ends"},
                new String[] {LONG_GRID.replace("points: size = 1", "points: size = 0"), "line 30: there is more here"},
                new String[] {"{\n\"event_annotation\": [", "line 2: this is not valid JSON"},
                new String[] {"{\"event_annotation\": [{\"start\": \"1\"}]}", "event 1: the end time is missing"},
                new String[] {"Dear colleague", "line 1: this does not begin Audacity labels"});
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aBadLineIsNamed(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(MalformedFileException.class)
                .hasMessageStartingWith("labels, " + message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Rhonchi|true|false",
                "Wheeze+Crackle|true|true",
                "no wheeze or crackles|false|false",
                "no wheeze, fine crackles|false|true",
                "S1|false|false"
            })
    void labelsNameTheirSounds(String label, boolean wheeze, boolean crackle) {
        assertThat(region(0, 1, label))
                .extracting(LabelText::hasWheeze, LabelText::hasCrackle)
                .containsExactly(wheeze, crackle);
    }

    static TimedLabel region(double start, double end, String label) {
        return new TimedLabel(new TimeSpan(start, end), label);
    }

    static Annotation read(String text) throws MalformedFileException {
        return read(text.getBytes(UTF_8));
    }

    static Annotation read(byte[] bytes) throws MalformedFileException {
        return AnnotationFiles.read(TextFile.of("labels", bytes), null);
    }
}
