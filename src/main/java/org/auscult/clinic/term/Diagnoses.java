package org.auscult.clinic.term;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.label.Diagnosis;
import org.jspecify.annotations.Nullable;

/**
 * The diagnoses of one exam. Only a confirmed one is ever written, coded or learned as made.
 *
 * @param other in the physician's words; empty if there is none
 * @param otherCertainty null if it was not stated
 */
public record Diagnoses(
        Set<Diagnosis> confirmed,
        Set<Diagnosis> suspected,
        String other,
        @Nullable Certainty otherCertainty) {

    public static Diagnoses of(Set<Diagnosis> confirmed) {
        return new Diagnoses(confirmed, Set.of(), "", null);
    }

    /**
     * One diagnosis as a report states it.
     *
     * @param snomed null unless it is confirmed and has a code, since a code alone reads as a diagnosis that was made
     */
    public record Statement(
            String name,
            @Nullable Certainty certainty,
            @Nullable String snomed) {

        public boolean isConfirmed() {
            return certainty == Certainty.CONFIRMED;
        }

        /** What follows the name; empty if it is confirmed. */
        public String qualifier() {
            if (certainty == null) {
                return " (certainty not stated)";
            }
            return isConfirmed() ? "" : " (suspected)";
        }

        public String text() {
            return name + qualifier();
        }
    }

    /** The confirmed ones, the suspected ones, and then what was typed. */
    public List<Statement> statements() {
        return Stream.of(
                        confirmed.stream()
                                .sorted()
                                .map(made -> new Statement(
                                        made.label(),
                                        Certainty.CONFIRMED,
                                        made.snomed().orElse(null))),
                        suspected.stream()
                                .sorted()
                                .map(maybe -> new Statement(maybe.label(), Certainty.SUSPECTED, null)),
                        Stream.of(other)
                                .filter(typed -> !typed.isEmpty())
                                .map(typed -> new Statement(typed, otherCertainty, null)))
                .flatMap(statements -> statements)
                .toList();
    }

    /** Empty if there is none. */
    public String text() {
        return statements().stream().map(Statement::text).collect(Collectors.joining(", "));
    }
}
