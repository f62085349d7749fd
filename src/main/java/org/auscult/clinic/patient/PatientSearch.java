package org.auscult.clinic.patient;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.auscult.base.Text;
import org.jspecify.annotations.Nullable;

/** A search for patients whose name or record number holds every word that was typed. */
public final class PatientSearch {

    private final List<String> words;

    public PatientSearch(@Nullable String typed) {
        words = Folding.words(Text.optional(typed, "search", 200));
    }

    /** A JPQL condition on the patient with the given alias. Only its shape depends on what was typed. */
    public String condition(String patient) {
        return IntStream.range(0, words.size())
                .mapToObj(i -> " and concat(%1$s.foldedName, ' ', replace(%1$s.foldedMrn, ' ', '')) like :word%2$d"
                        .formatted(patient, i))
                .collect(Collectors.joining("", "1 = 1", ""));
    }

    public Map<String, String> parameters() {
        return IntStream.range(0, words.size())
                .boxed()
                .collect(Collectors.toMap(i -> "word" + i, i -> "%" + words.get(i) + "%"));
    }
}
