package org.auscult.annotation.label;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.auscult.annotation.Drawn.VOCABULARY;
import static org.auscult.annotation.Drawn.good;
import static org.auscult.annotation.Drawn.region;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.auscult.corpus.annotation.Annotation;
import org.auscult.corpus.annotation.AnnotationFormat;
import org.auscult.corpus.text.TextFile;
import org.auscult.label.TimedLabel;
import org.auscult.sound.TimeSpan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LabelFilesTest {
    private final LabelFiles files = new LabelFiles(VOCABULARY);
    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "ICBHI")
    void regionsComeBackAsTheyLeft(AnnotationFormat format) throws IOException {
        Labelling drawn = good(
                region("breath-cycle", 0.001, 2.5),
                region("wheeze", 1.007, 2),
                region("crackle", 1.007, 2),
                region("fine-crackle", 1.5, 1.512),
                region("breath-cycle", 2.5, 5),
                region("s1", 6, 6));

        List<SoundRegion> back = read(files.write(drawn, format).text()).regions();

        assertThat(back)
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("origin")
                .isEqualTo(drawn.regions());
        assertThat(back).extracting(SoundRegion::origin).containsOnly(RegionOrigin.IMPORT);
        assertThat(warnings).isEmpty();
    }

    @Test
    void icbhiCyclesKeepTheirFlagsAndEndWithTheRecording() throws IOException {
        Labelling read = read("0.5\t2\t0\t0\n2\t4.25\t1\t1\n4.25\t12\t1\t0\n");

        assertThat(files.write(read, AnnotationFormat.ICBHI).text())
                .isEqualTo("0.5\t2\t0\t0\n2\t4.25\t1\t1\n4.25\t10\t1\t0\n");
        assertThat(files.write(read, AnnotationFormat.SPRSOUND).text()).contains("\"Normal\"", "\"Wheeze+Crackle\"");
        assertThat(warnings)
                .containsExactly("Regions that ran past the recording's end at 10.000 s, and were cut there: 1.");
    }

    @Test
    void audacitysFrequenciesAndOtherSpellingsAreKept() throws IOException {
        assertThat(read("1,5\t2,25\tRhonchi\r\n\\\t100,0\t400,0\r\n").regions())
                .containsExactly(new SoundRegion(
                        "rhonchus", 1.5, 2.25, RegionOrigin.IMPORT, false, new TimedLabel.Band(100, 400)));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "ICBHI")
    void anUnknownLabelIsNamedWithItsPlace(AnnotationFormat format) {
        String text = format.write(new Annotation(List.of(
                        new TimedLabel(new TimeSpan(0, 1), "Wheeze"), new TimedLabel(new TimeSpan(1, 2), "Whee"))))
                .text();
        String place = switch (format) {
            case SPRSOUND -> "event 2";
            case TEXTGRID -> "line 22";
            case RAVEN -> "line 3";
            default -> "line 2";
        };

        assertThatThrownBy(() -> read(text)).hasMessageContaining(place + ": the label \"Whee\" is unknown");
    }

    @Test
    void circorsHeartSoundsAndTypedPhrasesGetTheClinicsLabels() throws IOException {
        assertThat(read("0\t1\t0\n1\t1.1\t1\n1.1\t1.4\t2\n1.4\t1.5\t3\n1.5\t2\t4\n")
                        .regions())
                .extracting(SoundRegion::label)
                .containsExactly("s1", "s2");
        assertThat(read("start,end,label\n1,2,Expiratory wheezing without crackles")
                        .regions())
                .extracting(SoundRegion::label)
                .containsExactly("wheeze");
        assertThatThrownBy(() -> read("1\t2\tno wheeze")).hasMessageContaining("\"no wheeze\" is unknown");
        assertThatThrownBy(() -> read("1\t2\tloud rhonchi")).hasMessageContaining("\"loud rhonchi\" is unknown");
    }

    @Test
    void theLabelsOfALongerRecordingAreRefused() {
        assertThatThrownBy(() -> read("1\t2\twheeze\n11\t12\twheeze\n"))
                .hasMessage("a.txt, line 2: it starts at 11.000 s, but the recording ends at 10.000 s");
    }

    @Test
    void aPendingSuggestionIsNeitherExportedNorSubmitted() {
        Labelling draft = good(SoundRegion.suggested("wheeze", new TimeSpan(1, 2), RegionOrigin.MODEL));

        assertThat(files.write(draft, AnnotationFormat.AUDACITY).text()).isEmpty();
        assertThatThrownBy(draft::requireFinished).hasMessageContaining("Accept or delete");
    }

    private Labelling read(String text) throws IOException {
        return files.read(TextFile.of("a.txt", text.getBytes(UTF_16)), null, 10, warnings::add);
    }
}
