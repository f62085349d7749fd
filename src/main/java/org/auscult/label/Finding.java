package org.auscult.label;

import static org.auscult.sound.SoundKind.COUGH;
import static org.auscult.sound.SoundKind.HEART;
import static org.auscult.sound.SoundKind.LUNG;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.auscult.base.Slugs;
import org.auscult.sound.SoundKind;
import org.jspecify.annotations.Nullable;

/**
 * What can be heard in one recording. This is the one vocabulary: reviews offer these, tables and label files are read by
 * their words, and models learn those that name a class.
 */
public enum Finding implements Term {
    NORMAL("Normal", null, null, "", LUNG, HEART, COUGH),
    WHEEZE("Wheeze", "56018004", "wheeze", "wheeze wheezes wheezing wheezy cas", LUNG, COUGH),
    CRACKLE(
            "Crackles",
            "48409008",
            "crackle",
            "crackle crackles crackling crep creps crepitation crepitations rale rales das",
            LUNG),
    /** The public datasets count this and stridor as wheezes. */
    RHONCHUS("Rhonchi", "53541006", "wheeze", "rhonchus rhonchi ronchus ronchi", LUNG),
    STRIDOR("Stridor", "70407001", "wheeze", "stridor", LUNG, COUGH),
    REDUCED_AIR_ENTRY("Reduced air entry", "58840004", null, "", LUNG),
    BRONCHIAL_BREATHING("Bronchial breathing", null, null, "", LUNG),
    PLEURAL_RUB("Pleural rub", null, null, "pleuralrub", LUNG),
    MURMUR("Murmur", "88610006", "murmur", "murmur murmurs", HEART),
    SPLIT_S2("Split S2", null, null, "", HEART),
    CLICK("Click", null, null, "", HEART),
    GALLOP("Gallop", null, null, "gallop", HEART),
    PERICARDIAL_RUB("Pericardial rub", null, null, "", HEART),
    /** Abnormal in a way that has no entry here; the note says how. */
    OTHER("Other sound", null, null, "", LUNG, HEART, COUGH),
    UNINTERPRETABLE("Not interpretable", null, null, "", LUNG, HEART, COUGH);

    private static final String NORMAL_BREATH_SOUNDS = "48348007";

    private final String slug = Slugs.of(this);
    private final String label;
    private final @Nullable String snomed;
    private final @Nullable String learnedAs;
    private final String words;

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
    private final Set<SoundKind> kinds;

    /**
     * @param learnedAs the class under which models learn it; null if they do not
     * @param words those by which people and other programs name it
     */
    Finding(String label, @Nullable String snomed, @Nullable String learnedAs, String words, SoundKind... kinds) {
        this.label = label;
        this.snomed = snomed;
        this.learnedAs = learnedAs;
        this.words = words;
        this.kinds = Set.of(kinds);
    }

    public static List<Finding> audibleIn(SoundKind kind) {
        return Arrays.stream(values())
                .filter(finding -> finding.kinds.contains(kind))
                .toList();
    }

    /** The classes that models learn from this kind of sound. */
    public static Set<String> learnedIn(SoundKind kind) {
        return classesOf(audibleIn(kind));
    }

    /** Without the findings that models do not learn. */
    public static Set<String> classesOf(Collection<Finding> findings) {
        return findings.stream()
                .flatMap(finding -> finding.learnedAs().stream())
                .collect(Collectors.toSet());
    }

    /** By its slug or one of its words. */
    public static Optional<Finding> called(String word) {
        return Arrays.stream(values())
                .filter(finding -> finding.slug.equals(word) || finding.words().contains(word))
                .findFirst();
    }

    public String slug() {
        return slug;
    }

    @Override
    public String label() {
        return label;
    }

    public Optional<String> learnedAs() {
        return Optional.ofNullable(learnedAs);
    }

    public List<String> words() {
        return List.of(StringUtils.split(words));
    }

    public Optional<String> snomed(SoundKind kind) {
        return Optional.ofNullable(this == NORMAL && kind == LUNG ? NORMAL_BREATH_SOUNDS : snomed);
    }

    /** The two findings that are not abnormal also rule out every other. */
    public boolean isAbnormal() {
        return this != NORMAL && this != UNINTERPRETABLE;
    }
}
