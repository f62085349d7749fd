package org.auscult.lab.imports;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.auscult.base.JsonConverter;
import org.auscult.corpus.Corpus;
import org.auscult.corpus.Source;
import org.auscult.corpus.Warnings;
import org.auscult.corpus.audit.Audit;
import org.auscult.corpus.audit.Inspection;
import org.auscult.corpus.layout.Origins;
import org.hibernate.annotations.Immutable;

/**
 * What an import would bring.
 *
 * @param withoutSite the recordings whose position does not tell what they are of
 * @param examples the first recordings, as they were understood
 */
public record Preview(Inspection contents, Source source, long withoutSite, List<RecordingRow> examples) {
    private static final int EXAMPLES = 5;
    private static final Pattern PATIENT_OF_A_CLINIC = Pattern.compile(Origins.CLINIC + "/[0-9a-f]{16}");

    /** The portal has no thorough inspection to advise. Stored previews come through here too. */
    public Preview {
        contents = new Inspection(
                contents.layout(),
                contents.recordings(),
                contents.patients(),
                contents.labels(),
                contents.warnings().stream()
                        .map(warning -> warning.replace(
                                Audit.THOROUGH_ADVICE, "The import decodes all, and lists those without sound."))
                        .toList());
    }

    static Preview of(Corpus corpus, Inspection contents) {
        return new Preview(
                contents,
                corpus.source(),
                corpus.recordings().stream()
                        .filter(recording -> recording.site() == null)
                        .count(),
                corpus.recordings().stream()
                        .limit(EXAMPLES)
                        .map(RecordingRow::of)
                        .toList());
    }

    boolean namesAnyOf(Predicate<String> patients) {
        return Stream.concat(examples.stream().map(RecordingRow::patient), contents.warnings().stream())
                .flatMap(text -> PATIENT_OF_A_CLINIC.matcher(text).results())
                .anyMatch(id -> patients.test(id.group()));
    }

    /** The warnings lose all their examples, which can quote any part of a row. */
    Preview without(Predicate<RecordingRow> erased) {
        List<String> warnings =
                contents.warnings().stream().map(Warnings::withoutExamples).toList();
        return new Preview(
                new Inspection(
                        contents.layout(), contents.recordings(), contents.patients(), contents.labels(), warnings),
                source,
                withoutSite,
                examples.stream().filter(erased.negate()).toList());
    }

    @Immutable
    public static class Converter extends JsonConverter<Preview> {}
}
