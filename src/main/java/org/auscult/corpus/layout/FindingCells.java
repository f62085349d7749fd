package org.auscult.corpus.layout;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.auscult.corpus.vocabulary.ClassNames;
import org.auscult.corpus.vocabulary.SoundDescription;
import org.auscult.label.Finding;

/** Findings in a table's cell, as in {@code crackle+wheeze}, {@code none} or {@code Expiratory wheezing}. */
final class FindingCells {

    private static final String NONE = "none";

    private FindingCells() {}

    static String write(Set<String> findings) {
        return findings.isEmpty() ? NONE : String.join("+", findings);
    }

    /** Empty unless the whole text is understood, since a word that is not may name a wheeze or deny one. */
    static Optional<Set<String>> typed(String cell) {
        SoundDescription heard = SoundDescription.of(cell);
        return heard.isNegative() || (heard.understood() && !heard.present().isEmpty())
                ? Optional.of(heard.present())
                : Optional.empty();
    }

    /** The names as {@link #write} gave them, which a curator may have chosen freely. */
    static Set<String> written(String cell) {
        Set<String> names = new HashSet<>(List.of(
                ClassNames.of(cell, Map.of("crackles", Finding.CRACKLE.slug(), "wheezes", Finding.WHEEZE.slug()))
                        .split("\\+")));
        names.removeAll(Set.of(NONE, "normal"));
        return names;
    }
}
