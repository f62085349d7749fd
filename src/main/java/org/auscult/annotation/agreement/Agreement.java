package org.auscult.annotation.agreement;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.auscult.annotation.label.LabelVocabulary;
import org.auscult.annotation.label.Labelling;
import org.jspecify.annotations.Nullable;

/**
 * How far independent opinions agree. A kappa is null where everyone always said the same, which leaves it undefined.
 *
 * @param recordings how many have two or more opinions; only they count
 * @param prefilled opinions that began from suggestions
 * @param labels those that anyone used
 */
public record Agreement(
        int recordings,
        long prefilled,
        @Nullable Double qualityKappa,
        @Nullable Interval qualityInterval,
        @Nullable Double diagnosisKappa,
        @Nullable Interval diagnosisInterval,
        List<LabelAgreement> labels) {
    /** Takes, for each recording, all the opinions on it. */
    public static Agreement of(Collection<List<Labelling>> opinions, long prefilled, LabelVocabulary vocabulary) {
        List<List<Labelling>> compared =
                opinions.stream().filter(each -> each.size() > 1).toList();
        Kappa quality = kappa(compared, opinion -> String.valueOf(opinion.quality()));
        Kappa diagnosis = kappa(compared, opinion -> String.valueOf(opinion.diagnosis()));
        return new Agreement(
                compared.size(),
                prefilled,
                quality.value(),
                quality.interval(),
                diagnosis.value(),
                diagnosis.interval(),
                vocabulary.labels().stream()
                        .flatMap(label -> LabelAgreement.of(label, compared).stream())
                        .toList());
    }

    private static Kappa kappa(List<List<Labelling>> recordings, Function<Labelling, String> category) {
        return Kappa.of(recordings.stream()
                .map(opinions -> opinions.stream().map(category).toList())
                .toList());
    }
}
