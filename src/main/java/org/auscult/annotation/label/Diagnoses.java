package org.auscult.annotation.label;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.auscult.base.Slugs;
import org.auscult.label.Diagnosis;
import org.auscult.label.Finding;
import org.auscult.sound.SoundKind;

/** What a specialist can conclude from a recording, named as the public datasets name their classes. */
public final class Diagnoses {
    /** The later diagnoses of a review need the patient's history or heart, which a specialist does not have. */
    private static final Set<Diagnosis> OF_LUNGS = EnumSet.range(Diagnosis.ASTHMA, Diagnosis.URTI);

    private Diagnoses() {}

    public static List<String> of(SoundKind kind) {
        return switch (kind) {
            case LUNG ->
                Stream.concat(Stream.of("healthy"), OF_LUNGS.stream().map(Slugs::of))
                        .toList();
            case HEART -> List.of("normal", Finding.MURMUR.slug(), "extrastole", "abnormal");
            case COUGH -> List.of("negative", Slugs.of(Diagnosis.COVID_19), Slugs.of(Diagnosis.PERTUSSIS));
        };
    }
}
