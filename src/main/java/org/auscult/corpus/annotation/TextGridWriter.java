package org.auscult.corpus.annotation;

import java.util.ArrayList;
import java.util.List;
import org.auscult.corpus.text.Numbers;
import org.auscult.label.TimedLabel;
import org.auscult.sound.TimeSpan;

/** Writes the long format. A tier cannot overlap itself or have holes, so overlaps get more tiers and gaps are filled. */
final class TextGridWriter {

    static final String NO_LABEL = "unlabelled";

    private final StringBuilder text = new StringBuilder();
    private final double end;

    private TextGridWriter(double end) {
        this.end = end;
    }

    static String write(List<TimedLabel> regions) {
        double last = regions.stream().mapToDouble(region -> region.end()).max().orElse(0);
        return new TextGridWriter(last > 0 ? last : 1).grid(tiers(regions));
    }

    private static List<List<TimedLabel>> tiers(List<TimedLabel> regions) {
        List<List<TimedLabel>> tiers = new ArrayList<>();
        for (TimedLabel region : regions) {
            tiers.stream()
                    .filter(tier -> canFollow(tier.getLast(), region))
                    .findFirst()
                    .ifPresentOrElse(tier -> tier.add(region), () -> tiers.add(new ArrayList<>(List.of(region))));
        }
        return tiers.isEmpty() ? List.of(List.of()) : tiers;
    }

    private static boolean canFollow(TimedLabel last, TimedLabel next) {
        return isPoint(last) == isPoint(next)
                && next.span().start() >= last.span().end()
                && next.span().end() > last.span().end();
    }

    private static boolean isPoint(TimedLabel region) {
        return region.span().seconds() == 0;
    }

    private String grid(List<List<TimedLabel>> tiers) {
        text.append("File type = \"ooTextFile\"\nObject class = \"TextGrid\"\n\n");
        times(0, 0, end);
        text.append("tiers? <exists> \n");
        field(0, "size", tiers.size());
        text.append("item []: \n");
        for (int index = 1; index <= tiers.size(); index++) {
            tier(index, tiers.get(index - 1));
        }
        return text.toString();
    }

    private void tier(int number, List<TimedLabel> regions) {
        boolean points = regions.stream().anyMatch(TextGridWriter::isPoint);
        List<TimedLabel> items = points ? regions : withGaps(regions);
        String kind = points ? "points" : "intervals";
        line(1, "item [" + number + "]:");
        field(2, "class", points ? "TextTier" : "IntervalTier");
        field(2, "name", "labels-" + number);
        times(2, 0, end);
        field(2, kind + ": size", items.size());
        for (int index = 1; index <= items.size(); index++) {
            TimedLabel item = items.get(index - 1);
            line(2, kind + " [" + index + "]:");
            if (points) {
                field(3, "number", item.span().start());
            } else {
                times(3, item.span().start(), item.span().end());
            }
            field(3, points ? "mark" : "text", item.label());
        }
    }

    private List<TimedLabel> withGaps(List<TimedLabel> regions) {
        List<TimedLabel> intervals = new ArrayList<>();
        double reached = 0;
        for (TimedLabel region : regions) {
            intervals.add(new TimedLabel(new TimeSpan(reached, region.start()), ""));
            intervals.add(new TimedLabel(region.span(), region.label().isEmpty() ? NO_LABEL : region.label()));
            reached = region.end();
        }
        intervals.add(new TimedLabel(new TimeSpan(reached, end), ""));
        intervals.removeIf(TextGridWriter::isPoint);
        return intervals;
    }

    private void times(int depth, double from, double to) {
        field(depth, "xmin", from);
        field(depth, "xmax", to);
    }

    private void field(int depth, String name, double value) {
        line(depth, name + " = " + Numbers.plain(value) + " ");
    }

    private void field(int depth, String name, String value) {
        line(depth, name + " = \"" + value.replace("\"", "\"\"") + "\" ");
    }

    private void line(int depth, String content) {
        text.append("    ".repeat(depth)).append(content).append('\n');
    }
}
