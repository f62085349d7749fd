package org.auscult.corpus.annotation;

import java.util.regex.Pattern;
import org.auscult.corpus.text.Words;

/** What a free-text label says about breath sounds. */
final class LungWords {

    private static final Pattern WHEEZE = affirmed("wheez(e|es|ing)|rhonch(us|i)|stridor");
    private static final Pattern CRACKLE = affirmed("crackles?|crep|crepitations?|rales");
    private static final Pattern PLAIN_BREATH =
            Pattern.compile("normal(-breath(ing)?)?|breath(-cycle)?|cycle|inspiration|expiration");

    private LungWords() {}

    static boolean namesWheeze(String label) {
        return WHEEZE.matcher(Words.slug(label)).find();
    }

    static boolean namesCrackle(String label) {
        return CRACKLE.matcher(Words.slug(label)).find();
    }

    static boolean namesPlainBreath(String label) {
        return PLAIN_BREATH.matcher(Words.slug(label)).matches();
    }

    /** Finds one of the words unless a denial comes before it, as in "no wheeze or crackles". */
    private static Pattern affirmed(String words) {
        return Pattern.compile("^(?:(?!\\b(?:no|not|non|without)\\b).)*?\\b(?:" + words + ")\\b");
    }
}
