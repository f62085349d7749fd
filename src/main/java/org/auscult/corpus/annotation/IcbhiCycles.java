package org.auscult.corpus.annotation;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.Row;
import org.auscult.corpus.text.TextFile;

/** One breath cycle a line: start, end, crackles (0 or 1), wheezes (0 or 1). */
public final class IcbhiCycles {

    private static final Pattern SPACES = Pattern.compile("\\h+");

    private IcbhiCycles() {}

    public static Annotation read(TextFile file) throws MalformedFileException {
        List<Region> cycles = new ArrayList<>();
        for (Row row : file.rows(SPACES)) {
            if (row.width() != 4) {
                throw row.fault("expected four values (start, end, crackles, wheezes) but found " + row.width());
            }
            boolean crackle = flag(row, 2, "crackles");
            boolean wheeze = flag(row, 3, "wheezes");
            String label = wheeze && crackle ? "wheeze+crackle" : wheeze ? "wheeze" : crackle ? "crackle" : "normal";
            cycles.add(new Region(Spans.of(row, 0, 1), label));
        }
        return new Annotation(cycles);
    }

    private static boolean flag(Row row, int cell, String meaning) throws MalformedFileException {
        return switch (row.cell(cell)) {
            case "0" -> false;
            case "1" -> true;
            default -> throw row.fault(meaning + " must be 0 or 1, not \"" + row.cell(cell) + "\"");
        };
    }
}
