package org.auscult.corpus;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.auscult.label.TimedLabel;
import org.jspecify.annotations.Nullable;

/**
 * The diagnosis, findings and timed marks of a recording. Names are in lower case with hyphens.
 *
 * @param diagnosis its class, such as {@code copd}, {@code healthy}, {@code murmur} or {@code covid-19}
 * @param findings what was heard anywhere in it; empty if nothing was, null if nobody said
 * @param spans when it was heard, in order of time; empty if the source has no times
 * @param poorQuality the source marks it as too poor to interpret
 * @param segments the parts of its heartbeats, or its breaths, in order of time; null if nobody marked them
 * @param murmur the timing and grade of its murmur, where the source gives them
 */
public record Labels(
        @Nullable String diagnosis,
        @Nullable Set<String> findings,
        List<TimedLabel> spans,
        boolean poorQuality,
        @Nullable List<TimedLabel> segments,
        @Nullable Murmur murmur) {

    public static final String NO_MURMUR = "no-murmur";

    public Labels {
        findings = findings == null ? null : sorted(findings);
        spans = List.copyOf(spans);
        segments = segments == null || segments.isEmpty() ? null : List.copyOf(segments);
        murmur = new Murmur(null, null, null).equals(murmur) ? null : murmur;
    }

    public Labels(
            @Nullable String diagnosis, @Nullable Set<String> findings, List<TimedLabel> spans, boolean poorQuality) {
        this(diagnosis, findings, spans, poorQuality, null, null);
    }

    /** So that equal labels are written alike, and hash alike. */
    static Set<String> sorted(Set<String> findings) {
        return Collections.unmodifiableSet(new TreeSet<>(findings));
    }

    /** What the better labels say, and these where they are silent. Times stay only with the findings that they belong to. */
    public Labels correctedBy(Labels better) {
        Labels heard = better.findings == null ? this : better;
        return new Labels(
                better.diagnosis == null ? diagnosis : better.diagnosis,
                heard.findings,
                heard.spans,
                better.poorQuality,
                better.segments == null ? segments : better.segments,
                better.murmur == null && (better.diagnosis == null || better.diagnosis.equals(diagnosis))
                        ? murmur
                        : better.murmur);
    }

    /** The same labels under another class name. */
    public Labels withDiagnosis(@Nullable String name) {
        return new Labels(name, findings, spans, poorQuality, segments, murmur);
    }

    /** The same labels with other findings and times of findings. */
    public Labels withFindings(@Nullable Set<String> heard, List<TimedLabel> times) {
        return new Labels(diagnosis, heard, times, poorQuality, segments, murmur);
    }

    public static Labels ofDiagnosis(@Nullable String diagnosis) {
        return new Labels(diagnosis, null, List.of(), false);
    }
}
