package org.auscult.corpus.annotation;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Pattern;
import org.auscult.corpus.text.Fields;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.Numbers;
import org.auscult.corpus.text.Row;
import org.auscult.corpus.text.TextFile;
import org.auscult.corpus.text.Words;
import org.auscult.corpus.vocabulary.SoundDescription;
import org.auscult.label.TimedLabel;
import org.auscult.sound.TimeSpan;

/** ICBHI's format, with one breath cycle a line: start, end, crackles (0 or 1), wheezes (0 or 1). */
final class IcbhiCycles implements Codec {

    /** Three cells between tabs are an Audacity label, even one such as "1 0". */
    private static final Pattern AUDACITY_LINE = Pattern.compile("[^\t]+\t[^\t]+\t[^\t]+");

    @Override
    public boolean recognises(TextFile file) {
        // One such line is enough, or a file with bad flags would pass for Audacity labels.
        return file.rows(line -> AUDACITY_LINE.matcher(line).matches() ? List.of() : Fields.of(line)).stream()
                .anyMatch(row -> row.width() >= 4
                        && row.cells().stream()
                                .limit(3)
                                .allMatch(cell -> Numbers.parse(cell).isPresent()));
    }

    @Override
    public void read(TextFile file, Regions regions) throws MalformedFileException {

        for (Row row : file.rows(Fields::of)) {
            if (isHeader(row)) {
                continue;
            }
            if (row.width() != 4) {
                throw row.fault("expected four values (start, end, crackles, wheezes) but found " + row.width());
            }
            var cycle = new TimedLabel(Spans.of(row, 0, 1), label(flag(row, 2, "crackles"), flag(row, 3, "wheezes")));
            regions.add(row.place(), cycle);
        }
    }

    /** The published files have none, but copies often do. */
    static boolean isHeader(Row row) {
        return row.width() == 4 && Words.slug(row.cell(2) + " " + row.cell(3)).matches("crackles?-wheezes?");
    }

    /** A sound inside a region labelled as a cycle becomes a flag of that cycle; any other gets a line of its own. */
    @Override
    public String write(Annotation annotation, Omissions omissions) {
        omissions.recordLabel();
        omissions.bands();
        List<TimedLabel> all = annotation.regions();
        omissions.add(
                "The format holds only breath cycles, wheezes and crackles, so these are left out",
                all.stream().filter(region -> !LabelText.isBreathSound(region)));
        omissions.add(
                "These rule out one sound, and the format can only rule out both",
                all.stream().filter(region -> {
                    SoundDescription heard = SoundDescription.of(region.label());
                    return heard.isNegative()
                            && !heard.normal()
                            && heard.denied().size() == 1;
                }));
        List<TimedLabel> cycles = all.stream().filter(LabelText::isBreathCycle).toList();
        List<TimedLabel> sounds = all.stream()
                .filter(region -> LabelText.hasWheeze(region) || LabelText.hasCrackle(region))
                .toList();
        List<TimedLabel> inCycles = sounds.stream()
                .filter(sound -> cycles.stream().anyMatch(cycle -> touches(cycle, sound)))
                .toList();
        omissions.add("Sounds inside a breath cycle become its flags and lose their own times", inCycles.stream());
        omissions.add(
                "The format tells only wheezes from crackles, so these lose their detail",
                sounds.stream()
                        .filter(sound -> !Words.slug(sound.label())
                                .equals(Words.slug(label(LabelText.hasCrackle(sound), LabelText.hasWheeze(sound))))));
        return all.stream()
                .filter(region -> LabelText.isBreathSound(region) && !inCycles.contains(region))
                .map(region -> line(
                        region.span(),
                        cycles.contains(region)
                                ? sounds.stream()
                                        .filter(sound -> touches(region, sound))
                                        .toList()
                                : List.of(region)))
                .collect(joining());
    }

    private static boolean touches(TimedLabel cycle, TimedLabel sound) {
        return cycle.span().overlap(sound.span()) > 0 || cycle.span().contains(sound.start());
    }

    private static String line(TimeSpan span, List<TimedLabel> heard) {
        String crackle = heard.stream().anyMatch(LabelText::hasCrackle) ? "1" : "0";
        String wheeze = heard.stream().anyMatch(LabelText::hasWheeze) ? "1" : "0";
        return String.join("\t", Numbers.plain(span.start()), Numbers.plain(span.end()), crackle, wheeze) + "\n";
    }

    private static String label(boolean crackle, boolean wheeze) {
        if (wheeze) {
            return crackle ? "wheeze+crackle" : "wheeze";
        }
        return crackle ? "crackle" : "normal";
    }

    private static boolean flag(Row row, int cell, String meaning) throws MalformedFileException {
        double value = row.number(cell, "flag for " + meaning);
        if (value != 0 && value != 1) {
            throw row.fault("the flag for " + meaning + " must be 0 or 1, not " + row.cell(cell));
        }
        return value == 1;
    }
}
