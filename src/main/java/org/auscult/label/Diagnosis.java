package org.auscult.label;

import java.util.Optional;
import java.util.Set;
import org.auscult.sound.SoundKind;
import org.jspecify.annotations.Nullable;

public enum Diagnosis implements Term {
    ASTHMA("Asthma", "195967001", SoundKind.LUNG),
    BRONCHIECTASIS("Bronchiectasis", "12295008", SoundKind.LUNG),
    BRONCHIOLITIS("Bronchiolitis", "4120002", SoundKind.LUNG),
    BRONCHITIS("Bronchitis", "32398004", SoundKind.LUNG),
    COPD("COPD", "13645005", SoundKind.LUNG),
    COVID_19("COVID-19", "840539006", SoundKind.LUNG),
    INTERSTITIAL_LUNG_DISEASE("Interstitial lung disease", "233703007", SoundKind.LUNG),
    LRTI("Lower respiratory infection", "50417007", SoundKind.LUNG),
    PERTUSSIS("Pertussis", "27836007", SoundKind.LUNG),
    PNEUMONIA("Pneumonia", "233604007", SoundKind.LUNG),
    URTI("Upper respiratory infection", "54150009", SoundKind.LUNG),
    VIRAL_WHEEZE("Viral wheeze", null, SoundKind.LUNG),
    HEART_FAILURE("Heart failure", "84114007", SoundKind.LUNG, SoundKind.HEART),
    INNOCENT_MURMUR("Innocent murmur", null, SoundKind.HEART),
    VENTRICULAR_SEPTAL_DEFECT("Ventricular septal defect", "30288003", SoundKind.HEART),
    ATRIAL_SEPTAL_DEFECT("Atrial septal defect", "70142008", SoundKind.HEART),
    PATENT_DUCTUS_ARTERIOSUS("Patent ductus arteriosus", "83330001", SoundKind.HEART),
    CONGENITAL_HEART_DISEASE("Congenital heart disease", "13213009", SoundKind.HEART),
    RHEUMATIC_HEART_DISEASE("Rheumatic heart disease", "23685000", SoundKind.HEART),
    VALVE_DISEASE("Valve disease", null, SoundKind.HEART);

    private final String label;
    private final @Nullable String snomed;

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
    private final Set<SoundKind> kinds;

    Diagnosis(String label, @Nullable String snomed, SoundKind... kinds) {
        this.label = label;
        this.snomed = snomed;
        this.kinds = Set.of(kinds);
    }

    @Override
    public String label() {
        return label;
    }

    public Optional<String> snomed() {
        return Optional.ofNullable(snomed);
    }

    /** Whether it can label that kind of sound. A cough has the diseases of the lungs. */
    public boolean isHeardIn(SoundKind kind) {
        return kinds.contains(kind == SoundKind.COUGH ? SoundKind.LUNG : kind);
    }
}
