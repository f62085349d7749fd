package org.auscult.corpus.vocabulary;

import static org.auscult.corpus.vocabulary.SoundTerms.ADVENTITIOUS;
import static org.auscult.corpus.vocabulary.SoundTerms.AFFIRMATIONS;
import static org.auscult.corpus.vocabulary.SoundTerms.COMMA;
import static org.auscult.corpus.vocabulary.SoundTerms.DENIALS;
import static org.auscult.corpus.vocabulary.SoundTerms.DOUBTS;
import static org.auscult.corpus.vocabulary.SoundTerms.NORMAL;
import static org.auscult.corpus.vocabulary.SoundTerms.QUALIFIERS;
import static org.auscult.corpus.vocabulary.SoundTerms.SOUNDS;
import static org.auscult.corpus.vocabulary.SoundTerms.STOPS;
import static org.auscult.corpus.vocabulary.SoundTerms.TRAILING_DENIALS;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads one description from left to right, and works out which sounds each denial covers. */
final class SoundParser {

    private final List<String> tokens;
    private final Set<String> present = new HashSet<>();
    private final Set<String> denied = new HashSet<>();

    /** Sounds that a later word may still deny, as in "wheeze and crackles absent". */
    private final Set<String> pending = new HashSet<>();

    private boolean denying;
    private boolean doubtful;
    private boolean allKnown = true;

    SoundParser(String text) {
        tokens = SoundTerms.tokensOf(text);
    }

    SoundDescription parse() {
        for (int index = 0; index < tokens.size(); index++) {
            read(index);
        }
        settle(present);
        if (doubtful || denied.contains(NORMAL)) {
            return SoundDescription.UNKNOWN;
        }
        boolean normal = present.remove(NORMAL);
        normal |= denied.remove(ADVENTITIOUS);
        boolean vague = present.remove(ADVENTITIOUS) && present.isEmpty();
        denied.removeAll(present);
        return new SoundDescription(present, denied, normal && present.isEmpty() && !vague, allKnown && !vague);
    }

    private void read(int index) {
        String token = tokens.get(index);
        String sound = SOUNDS.get(token);
        if (sound != null) {
            // "Non" covers one word, so "non-musical crackles" are crackles.
            (denying || token(index - 1).equals("non") ? denied : pending).add(sound);
        } else if (token.equals(COMMA) || STOPS.contains(token)) {
            settle(present);
            denying = denying && token.equals(COMMA) && listEndsWithOr(index);
        } else if (TRAILING_DENIALS.contains(token) && !pending.isEmpty()) {
            settle(denied);
        } else if (TRAILING_DENIALS.contains(token) || DENIALS.contains(token)) {
            // "Wheeze, absent" or "no breath sounds": it is not clear what is denied, or it is no added sound.
            doubtful |= !soundFollows(index) && (pending.isEmpty() || TRAILING_DENIALS.contains(token));
            settle(present);
            denying = true;
        } else if (AFFIRMATIONS.contains(token)) {
            doubtful |= denying && token.equals("yes");
            settle(present);
        } else {
            doubtful |= DOUBTS.contains(token) || isAmbiguousConjunction(index);
            allKnown &= QUALIFIERS.contains(token) || token.equals("non");
        }
    }

    /** As in "no wheeze and crackles", or in "wheeze or crackles" without a denial. */
    private boolean isAmbiguousConjunction(int index) {
        return SOUNDS.containsKey(token(index - 1))
                && token(index).equals(denying ? "and" : "or")
                && soundFollows(index);
    }

    /** A denial covers all of "no wheeze, crackles or rubs", but only the first of "no wheeze, fine crackles". */
    private boolean listEndsWithOr(int comma) {
        for (int index = comma + 1; index < tokens.size() && !endsClause(token(index)); index++) {
            String before = token(index - 1);
            if (token(index).matches("n?or") && (SOUNDS.containsKey(before) || before.equals(COMMA))) {
                return true;
            }
        }
        return false;
    }

    private boolean soundFollows(int index) {
        return tokens.stream()
                .skip(index + 1L)
                .takeWhile(token -> !token.equals(COMMA) && !endsClause(token))
                .anyMatch(SOUNDS::containsKey);
    }

    private static boolean endsClause(String token) {
        return STOPS.contains(token) || DENIALS.contains(token);
    }

    private void settle(Set<String> verdict) {
        verdict.addAll(pending);
        pending.clear();
    }

    private String token(int index) {
        return Tokens.at(tokens, index);
    }
}
