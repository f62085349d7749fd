package org.auscult.corpus.annotation;

import java.util.regex.Pattern;
import org.auscult.corpus.text.Words;

/** What a free-text label says about breath sounds. */
final class LungWords {

    private static final Pattern WHEEZE = Pattern.compile("\\b(wheez(e|es|ing)|rhonch(us|i)|stridor)\\b");
    private static final Pattern CRACKLE = Pattern.compile("\\b(crackles?|crep|crepitations?|rales)\\b");
    private static final Pattern DENIAL = Pattern.compile("\\b(no|not|non|without)\\b.*");
    private static final Pattern CLAUSE_END = Pattern.compile("[,;+]");
    private static final Pattern CYCLE = Pattern.compile("breath|((breath|breathing|respiratory)-)?cycle");
    private static final Pattern NORMAL = Pattern.compile("normal(-breath(ing|-sounds?)?)?");

    private LungWords() {}

    static boolean namesWheeze(String label) {
        return affirms(label, WHEEZE);
    }

    static boolean namesCrackle(String label) {
        return affirms(label, CRACKLE);
    }

    static boolean namesCycle(String label) {
        return CYCLE.matcher(Words.slug(label)).matches();
    }

    static boolean namesNormal(String label) {
        return NORMAL.matcher(Words.slug(label)).matches();
    }

    static boolean isBreathSound(Region region) {
        return region.hasWheeze() || region.hasCrackle() || namesCycle(region.label()) || namesNormal(region.label());
    }

    /** A denial covers the rest of its clause, as in "no wheeze or crackles". */
    private static boolean affirms(String label, Pattern sound) {
        return CLAUSE_END
                .splitAsStream(label)
                .map(clause -> DENIAL.matcher(Words.slug(clause)).replaceFirst(""))
                .anyMatch(sound.asPredicate());
    }
}
