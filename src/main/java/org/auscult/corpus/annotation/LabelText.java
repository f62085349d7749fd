package org.auscult.corpus.annotation;

import static java.util.stream.Collectors.toSet;

import java.util.Set;
import java.util.regex.Pattern;
import org.auscult.corpus.text.Words;
import org.auscult.corpus.vocabulary.SoundDescription;
import org.auscult.label.Finding;
import org.auscult.label.TimedLabel;
import org.auscult.sound.SoundKind;

/** What a label says, as its author typed it. */
public final class LabelText {
    private static final Pattern BREAKS = Pattern.compile("[\\p{Cntrl}\\v]+");
    private static final Pattern CYCLE = Pattern.compile("breath|((breath|breathing|respiratory)-)?cycle");

    private LabelText() {}

    static TimedLabel onOneLine(TimedLabel region) {
        return region.named(Words.trim(BREAKS.matcher(region.label()).replaceAll(" ")));
    }

    /** The findings that models learn of lungs, among the sounds that it names. */
    public static Set<String> findingsOf(TimedLabel region) {
        return SoundDescription.of(region.label()).present().stream()
                .filter(Finding.learnedIn(SoundKind.LUNG)::contains)
                .collect(toSet());
    }

    /** Whether it names a continuous sound: a wheeze, a rhonchus or stridor. */
    public static boolean hasWheeze(TimedLabel region) {
        return findingsOf(region).contains(Finding.WHEEZE.slug());
    }

    static boolean hasCrackle(TimedLabel region) {
        return findingsOf(region).contains(Finding.CRACKLE.slug());
    }

    static boolean isBreathCycle(TimedLabel region) {
        return CYCLE.matcher(Words.slug(region.label())).matches();
    }

    /** Whether it tells enough to give the region ICBHI's two flags. */
    static boolean isBreathSound(TimedLabel region) {
        return hasWheeze(region)
                || hasCrackle(region)
                || isBreathCycle(region)
                || SoundDescription.of(region.label()).isNegative();
    }
}
