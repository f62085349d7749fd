package org.auscult.corpus.annotation;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.auscult.corpus.annotation.AnnotationReadingTest.read;
import static org.auscult.corpus.annotation.AnnotationReadingTest.region;

import java.util.List;
import java.util.regex.Pattern;
import org.auscult.label.TimedLabel;
import org.auscult.sound.TimeSpan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AnnotationWritingTest {

    @ParameterizedTest
    @EnumSource(names = {"AUDACITY", "RAVEN"})
    void frequenciesSurviveWhereTheFormatHasThem(AnnotationFormat format) throws Exception {
        Annotation boxed =
                new Annotation(List.of(new TimedLabel(new TimeSpan(1, 2), "wheeze", new TimedLabel.Band(100, 450.5))));

        assertThat(read(format.write(boxed).text())).isEqualTo(boxed);
        assertThat(AnnotationFormat.TEXTGRID.write(boxed).losses())
                .singleElement()
                .asString()
                .contains("no frequencies");
    }

    @Test
    void audacityHasSixDecimals() {
        assertThat(AnnotationFormat.AUDACITY
                        .write(new Annotation(List.of(region(0.25, 1, "S1"))))
                        .text())
                .isEqualTo("0.250000\t1.000000\tS1\n");
    }

    @Test
    void icbhiFlagsACycleWithItsSoundsAndNeverCallsACoughNormal() {
        Export export = AnnotationFormat.ICBHI.write(new Annotation(List.of(
                region(0, 2, "breath cycle"),
                region(0.5, 0.6, "crackle"),
                region(2, 4, "breath cycle"),
                region(4, 5, "cough"),
                region(5, 6, "stridor"))));

        assertThat(export.text()).isEqualTo("0\t2\t1\t0\n2\t4\t0\t0\n5\t6\t0\t1\n");
        assertThat(String.join("\n", export.losses()))
                .contains("left out: \"cough\"", "own times: \"crackle\"", "detail: \"stridor\"");
    }

    @Test
    void icbhiFlagsFollowDenials() {
        Export export = AnnotationFormat.ICBHI.write(new Annotation(List.of(
                region(0, 1, "wheeze absent"),
                region(1, 2, "non-musical crackles"),
                region(2, 3, "no crackles but wheeze"),
                region(3, 4, "wheeze?"))));

        assertThat(export.text()).isEqualTo("0\t1\t0\t0\n1\t2\t1\t0\n2\t3\t0\t1\n");
        assertThat(String.join("\n", export.losses())).contains("left out: \"wheeze?\"", "both: \"wheeze absent\"");
    }

    @Test
    void sprSoundGetsItsOwnSpellingsAndARecordLabel() {
        Export export = AnnotationFormat.SPRSOUND.write(new Annotation(List.of(region(0.1, 1.005, "rhonchus"))));

        assertThat(export.text()).isEqualToIgnoringWhitespace("""
                {"record_annotation": "CAS", "event_annotation": [{"start": "100", "end": "1005", "type": "Rhonchi"}]}""");
        assertThat(export.losses()).isEmpty();
    }

    @Test
    void heartSoundsDoNotMakeANormalLungRecord() throws Exception {
        assertThat(read(AnnotationFormat.SPRSOUND
                                .write(new Annotation(List.of(region(0, 1, "murmur"))))
                                .text())
                        .recordLabel())
                .isNull();
    }

    @Test
    void aTextGridTierHasNeitherOverlapsNorHoles() {
        String grid = AnnotationFormat.TEXTGRID
                .write(new Annotation(List.of(region(1, 3, "a"), region(2, 4, "b"))))
                .text();

        assertThat(Pattern.compile("(?:xmin|xmax|text) = (\\S+)")
                        .matcher(grid)
                        .results()
                        .map(value -> value.group(1))
                        .collect(joining(" ")))
                .isEqualTo("0 4 0 4 0 1 \"\" 1 3 \"a\" 3 4 \"\" 0 4 0 2 \"\" 2 4 \"b\"");
    }
}
