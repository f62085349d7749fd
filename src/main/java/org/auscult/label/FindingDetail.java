package org.auscult.label;

import java.util.Collection;
import java.util.List;

/** Says more of a finding. A finding has at most one detail of each aspect. */
public enum FindingDetail {
    WHEEZE_INSPIRATORY(Finding.WHEEZE, Aspect.PHASE, "inspiratory"),
    WHEEZE_EXPIRATORY(Finding.WHEEZE, Aspect.PHASE, "expiratory"),
    WHEEZE_BIPHASIC(Finding.WHEEZE, Aspect.PHASE, "biphasic"),
    CRACKLE_FINE(Finding.CRACKLE, Aspect.CHARACTER, "fine"),
    CRACKLE_COARSE(Finding.CRACKLE, Aspect.CHARACTER, "coarse"),
    CRACKLE_MIXED(Finding.CRACKLE, Aspect.CHARACTER, "mixed"),
    CRACKLE_INSPIRATORY(Finding.CRACKLE, Aspect.PHASE, "inspiratory"),
    CRACKLE_EXPIRATORY(Finding.CRACKLE, Aspect.PHASE, "expiratory"),
    CRACKLE_BIPHASIC(Finding.CRACKLE, Aspect.PHASE, "biphasic"),
    RHONCHUS_INSPIRATORY(Finding.RHONCHUS, Aspect.PHASE, "inspiratory"),
    RHONCHUS_EXPIRATORY(Finding.RHONCHUS, Aspect.PHASE, "expiratory"),
    RHONCHUS_BIPHASIC(Finding.RHONCHUS, Aspect.PHASE, "biphasic"),
    STRIDOR_INSPIRATORY(Finding.STRIDOR, Aspect.PHASE, "inspiratory"),
    STRIDOR_EXPIRATORY(Finding.STRIDOR, Aspect.PHASE, "expiratory"),
    STRIDOR_BIPHASIC(Finding.STRIDOR, Aspect.PHASE, "biphasic"),
    MURMUR_EARLY_SYSTOLIC(Finding.MURMUR, Aspect.TIMING, "early systolic"),
    MURMUR_MID_SYSTOLIC(Finding.MURMUR, Aspect.TIMING, "mid-systolic"),
    MURMUR_LATE_SYSTOLIC(Finding.MURMUR, Aspect.TIMING, "late systolic"),
    MURMUR_HOLOSYSTOLIC(Finding.MURMUR, Aspect.TIMING, "holosystolic"),
    MURMUR_EARLY_DIASTOLIC(Finding.MURMUR, Aspect.TIMING, "early diastolic"),
    MURMUR_MID_DIASTOLIC(Finding.MURMUR, Aspect.TIMING, "mid-diastolic"),
    MURMUR_CONTINUOUS(Finding.MURMUR, Aspect.TIMING, "continuous"),
    MURMUR_GRADE_1(Finding.MURMUR, Aspect.GRADE, "grade 1/6"),
    MURMUR_GRADE_2(Finding.MURMUR, Aspect.GRADE, "grade 2/6"),
    MURMUR_GRADE_3(Finding.MURMUR, Aspect.GRADE, "grade 3/6"),
    MURMUR_GRADE_4(Finding.MURMUR, Aspect.GRADE, "grade 4/6"),
    MURMUR_GRADE_5(Finding.MURMUR, Aspect.GRADE, "grade 5/6"),
    MURMUR_GRADE_6(Finding.MURMUR, Aspect.GRADE, "grade 6/6"),
    MURMUR_BLOWING(Finding.MURMUR, Aspect.CHARACTER, "blowing"),
    MURMUR_HARSH(Finding.MURMUR, Aspect.CHARACTER, "harsh"),
    MURMUR_VIBRATORY(Finding.MURMUR, Aspect.CHARACTER, "vibratory"),
    MURMUR_RUMBLING(Finding.MURMUR, Aspect.CHARACTER, "rumbling"),
    MURMUR_MACHINERY(Finding.MURMUR, Aspect.CHARACTER, "machinery"),
    SPLIT_S2_WIDE(Finding.SPLIT_S2, Aspect.TYPE, "wide"),
    SPLIT_S2_FIXED(Finding.SPLIT_S2, Aspect.TYPE, "fixed"),
    SPLIT_S2_REVERSED(Finding.SPLIT_S2, Aspect.TYPE, "reversed"),
    CLICK_EJECTION(Finding.CLICK, Aspect.TIMING, "ejection"),
    CLICK_MID_SYSTOLIC(Finding.CLICK, Aspect.TIMING, "mid-systolic"),
    GALLOP_S3(Finding.GALLOP, Aspect.TYPE, "S3"),
    GALLOP_S4(Finding.GALLOP, Aspect.TYPE, "S4"),
    GALLOP_SUMMATION(Finding.GALLOP, Aspect.TYPE, "summation");

    public enum Aspect {
        PHASE,
        CHARACTER,
        TIMING,
        GRADE,
        TYPE
    }

    private final Finding finding;
    private final Aspect aspect;
    private final String label;

    FindingDetail(Finding finding, Aspect aspect, String label) {
        this.finding = finding;
        this.aspect = aspect;
        this.label = label;
    }

    /** Those among the given that belong to the finding, in the order in which they are said. */
    public static List<FindingDetail> of(Finding finding, Collection<FindingDetail> among) {
        return among.stream()
                .filter(detail -> detail.finding == finding)
                .sorted()
                .toList();
    }

    public boolean excludes(FindingDetail other) {
        return other != this && other.finding == finding && other.aspect == aspect;
    }

    public Finding finding() {
        return finding;
    }

    public Aspect aspect() {
        return aspect;
    }

    public String label() {
        return label;
    }
}
