package org.auscult.corpus.annotation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.auscult.corpus.annotation.AnnotationReadingTest.read;
import static org.auscult.corpus.annotation.AnnotationReadingTest.region;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.auscult.Bounded;
import org.auscult.corpus.Damage;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.label.TimedLabel;
import org.auscult.sound.TimeSpan;

class AnnotationPropertiesTest {

    @Property(seed = "1", tries = 300)
    void anyRegionsAreReadBackUnchanged(@ForAll("annotations") Annotation annotation) throws Exception {
        for (AnnotationFormat format : EnumSet.complementOf(EnumSet.of(AnnotationFormat.ICBHI))) {
            assertThat(read(format.write(annotation).text()).regions())
                    .as(format.slug())
                    .isEqualTo(annotation.regions());
        }
    }

    @Property(seed = "2", tries = 300)
    void icbhiCyclesSurviveEveryFormat(@ForAll("cycles") Annotation cycles, @ForAll AnnotationFormat format)
            throws Exception {
        Annotation back = read(
                AnnotationFormat.ICBHI.write(read(format.write(cycles).text())).text());

        assertThat(back).isEqualTo(cycles);
    }

    @Property(seed = "3", tries = 6000)
    void aDamagedFileIsReadOrRefusedByName(@ForAll("damaged") byte[] bytes, @ForAll AnnotationFormat target) {
        Bounded.to(50, () -> {
            try {
                Annotation annotation = read(bytes);
                assertThat(target.write(annotation))
                        .matches(export -> !export.text().isEmpty()
                                || !export.losses().isEmpty()
                                || annotation.regions().isEmpty());
            } catch (MalformedFileException refusal) {
                assertThat(refusal)
                        .hasMessageMatching("(?s)labels(, (line|row|event|task|entry|result) \\d+)*: .{10,}");
            }
        });
    }

    @Provide
    Arbitrary<Annotation> annotations() {
        return labelled(Arbitraries.strings()
                .withChars("ab 01\"\\,;=![]{}é喘\t\n")
                .ofMaxLength(8)
                .filter(label -> !label.isBlank()));
    }

    @Provide
    Arbitrary<Annotation> cycles() {
        return labelled(Arbitraries.of("normal", "wheeze", "crackle", "wheeze+crackle"));
    }

    @Provide
    Arbitrary<byte[]> damaged() {
        Annotation sample = new Annotation(List.of(
                new TimedLabel(new TimeSpan(0.5, 2), "wheeze", new TimedLabel.Band(100, 400)),
                region(1, 1, "crackle"),
                region(3, 4, "normal")));
        List<String> files = Stream.concat(
                        Stream.of(AnnotationFormat.values())
                                .map(format -> format.write(sample).text()),
                        OtherProgramsTest.sameRegions())
                .toList();
        return Arbitraries.of(files).flatMap(text -> Damage.of(text.getBytes(UTF_8)));
    }

    private static Arbitrary<Annotation> labelled(Arbitrary<String> labels) {
        Arbitrary<Integer> milliseconds = Arbitraries.integers().between(0, 900_000);
        return Combinators.combine(milliseconds, milliseconds, labels)
                .as((start, length, label) -> region(start / 1000.0, (start + length) / 1000.0, label))
                .list()
                .ofMaxSize(8)
                .map(Annotation::new);
    }
}
