package org.auscult.corpus.annotation;

import java.util.List;
import java.util.stream.IntStream;
import org.auscult.corpus.text.Fields;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.Numbers;
import org.auscult.corpus.text.Row;
import org.auscult.corpus.text.TextFile;
import org.auscult.label.TimedLabel;

/** CirCor's parts of heartbeats: start, end and a state, which is 0 for unmarked time. */
final class CirCorStates implements AnnotationReader {

    private static final List<String> STATES = List.of("s1", "systole", "s2", "diastole");

    /** Audacity labels can be numbers too, so the states must mostly come in the order of a heartbeat. */
    @Override
    public boolean recognises(TextFile file) {
        List<Integer> states = file.rows(Fields::of).stream()
                .map(row -> row.width() == 3 ? state(row) : -1)
                .toList();
        long inOrder = IntStream.range(1, states.size())
                .filter(index -> states.get(index - 1) > 0 && states.get(index) == states.get(index - 1) % 4 + 1)
                .count();
        long marked = states.stream().filter(state -> state != 0).count();
        boolean hinted = states.contains(0) || file.place().name().endsWith(".tsv");
        return inOrder >= (hinted ? 2 : 4) && inOrder * 3 >= marked * 2;
    }

    @Override
    public void read(TextFile file, Regions regions) throws MalformedFileException {
        for (Row row : file.rows(Fields::of)) {
            int state = row.width() == 3 ? state(row) : -1;
            if (state < 0) {
                throw row.fault(
                        row.width() == 3
                                ? "the state must be 0, 1, 2, 3 or 4, not " + row.cell(2)
                                : "expected three values (start, end, state) but found " + row.width());
            }
            if (state > 0) {
                regions.add(row.place(), new TimedLabel(Spans.of(row, 0, 1), STATES.get(state - 1)));
            }
        }
    }

    private static int state(Row row) {
        return Numbers.parse(row.cell(2))
                .filter(state -> state == Math.rint(state) && state <= STATES.size())
                .map(Double::intValue)
                .orElse(-1);
    }
}
