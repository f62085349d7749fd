package org.auscult.clinic.report;

import com.ibm.icu.text.Bidi;
import com.ibm.icu.text.BidiRun;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.auscult.clinic.report.ShapingFont.Cluster;

/** Turns a line into clusters from left to right: ICU orders its parts, and each part is shaped in its font. */
final class Shaper {

    private static final String REPLACEMENT_MARK = "\uFFFD";

    private static final Pattern GRAPHEME = Pattern.compile("\\X");

    private Shaper() {}

    private record Run(StringBuilder text, ShapingFont font) {}

    /** A letter that no font has becomes a replacement mark. */
    static List<Cluster> clusters(String line, boolean bold, boolean rightToLeft) {
        var bidi = new Bidi(line, rightToLeft ? Bidi.DIRECTION_RIGHT_TO_LEFT : Bidi.DIRECTION_LEFT_TO_RIGHT);
        List<Cluster> clusters = new ArrayList<>();
        for (int i = 0; i < bidi.countRuns(); i++) {
            BidiRun part = bidi.getVisualRun(i);
            List<Run> runs = byFont(line.substring(part.getStart(), part.getLimit()), bold);
            for (Run run : part.isOddRun() ? runs.reversed() : runs) {
                clusters.addAll(run.font().shape(run.text().toString(), part.isOddRun()));
            }
        }
        return clusters;
    }

    /** The first letter, with its marks, that no font has. */
    static Optional<String> firstUnprintableIn(String text) {
        return graphemes(text).stream()
                .filter(grapheme -> !PrintFonts.isPlain(grapheme)
                        && PrintFonts.of(grapheme, false, null).isEmpty())
                .findFirst();
    }

    private static List<Run> byFont(String text, boolean bold) {
        List<Run> runs = new ArrayList<>();
        for (String grapheme : graphemes(text)) {
            ShapingFont before = runs.isEmpty() ? null : runs.getLast().font();
            Optional<ShapingFont> found = PrintFonts.of(grapheme, bold, before);
            ShapingFont font = found.or(() -> PrintFonts.of(REPLACEMENT_MARK, bold, before))
                    .orElseThrow();
            if (!font.equals(before)) {
                runs.add(new Run(new StringBuilder(), font));
            }
            runs.getLast().text().append(found.isPresent() ? grapheme : REPLACEMENT_MARK);
        }
        return runs;
    }

    private static List<String> graphemes(String text) {
        return GRAPHEME.matcher(text).results().map(MatchResult::group).toList();
    }
}
