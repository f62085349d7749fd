package org.auscult.corpus.vocabulary;

import java.util.Collections;
import java.util.Set;
import org.auscult.label.Finding;
import org.auscult.sound.SoundKind;

/**
 * What a typed text, such as {@code no crackles but expiratory wheezing}, says was heard.
 *
 * @param present the sounds that it affirms, such as {@code wheeze}; none if it expresses any doubt
 * @param denied the sounds that it rules out
 * @param normal whether it calls the breath sounds normal
 * @param understood whether every word is known and nothing is in doubt
 */
public record SoundDescription(Set<String> present, Set<String> denied, boolean normal, boolean understood) {

    static final SoundDescription UNKNOWN = new SoundDescription(Set.of(), Set.of(), false, false);

    public SoundDescription {
        present = Set.copyOf(present);
        denied = Set.copyOf(denied);
    }

    public static SoundDescription of(String text) {
        return text.length() > Tokens.LONGEST_TEXT ? UNKNOWN : new SoundParser(text).parse();
    }

    /** Whether it is understood, and says only that the breath sounds are normal or lack a finding that models learn. */
    public boolean isNegative() {
        return understood
                && present.isEmpty()
                && (normal || !Collections.disjoint(denied, Finding.learnedIn(SoundKind.LUNG)));
    }
}
