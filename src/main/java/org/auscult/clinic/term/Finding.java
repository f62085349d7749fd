package org.auscult.clinic.term;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.auscult.sound.SoundKind;
import org.jspecify.annotations.Nullable;

/** What a physician can hear in one recording. */
public enum Finding {
    NORMAL("Normal", null, SoundKind.LUNG, SoundKind.HEART, SoundKind.COUGH),
    WHEEZE("Wheeze", "56018004", SoundKind.LUNG, SoundKind.COUGH),
    CRACKLE("Crackles", "48409008", SoundKind.LUNG),
    RHONCHUS("Rhonchi", "53541006", SoundKind.LUNG),
    STRIDOR("Stridor", "70407001", SoundKind.LUNG, SoundKind.COUGH),
    REDUCED_AIR_ENTRY("Reduced air entry", "58840004", SoundKind.LUNG),
    BRONCHIAL_BREATHING("Bronchial breathing", null, SoundKind.LUNG),
    PLEURAL_RUB("Pleural rub", null, SoundKind.LUNG),
    MURMUR("Murmur", "88610006", SoundKind.HEART),
    SPLIT_S2("Split S2", null, SoundKind.HEART),
    CLICK("Click", null, SoundKind.HEART),
    GALLOP("Gallop", null, SoundKind.HEART),
    PERICARDIAL_RUB("Pericardial rub", null, SoundKind.HEART),
    /** Abnormal in a way that has no entry here; the note says how. */
    OTHER("Other sound", null, SoundKind.LUNG, SoundKind.HEART, SoundKind.COUGH),
    UNINTERPRETABLE("Not interpretable", null, SoundKind.LUNG, SoundKind.HEART, SoundKind.COUGH);

    private static final String NORMAL_BREATH_SOUNDS = "48348007";

    private final String label;
    private final @Nullable String snomed;

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
    private final Set<SoundKind> kinds;

    Finding(String label, @Nullable String snomed, SoundKind... kinds) {
        this.label = label;
        this.snomed = snomed;
        this.kinds = Set.of(kinds);
    }

    public static List<Finding> audibleIn(SoundKind kind) {
        return Arrays.stream(values())
                .filter(finding -> finding.kinds.contains(kind))
                .toList();
    }

    public String label() {
        return label;
    }

    public Optional<String> snomed(SoundKind kind) {
        return Optional.ofNullable(this == NORMAL && kind == SoundKind.LUNG ? NORMAL_BREATH_SOUNDS : snomed);
    }

    /** The two findings that are not abnormal also rule out every other. */
    public boolean isAbnormal() {
        return this != NORMAL && this != UNINTERPRETABLE;
    }
}
