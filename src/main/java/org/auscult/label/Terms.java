package org.auscult.label;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.auscult.base.Slugs;
import org.auscult.base.Text;
import org.auscult.sound.ChestSite;

/** How positions, tasks and classes are written for a physician, the same on pages and in reports. */
public final class Terms {

    /** Findings as the review lists them, and then other classes by name. */
    public static final Comparator<String> CLASS_ORDER = Comparator.comparing(
                    (String name) -> Slugs.find(Finding.class, name).orElse(Finding.OTHER))
            .thenComparing(Comparator.naturalOrder());

    private Terms() {}

    public static String site(ChestSite site) {
        return switch (site) {
            case ANTERIOR_LEFT -> "Left anterior";
            case ANTERIOR_RIGHT -> "Right anterior";
            case LATERAL_LEFT -> "Left lateral";
            case LATERAL_RIGHT -> "Right lateral";
            case POSTERIOR_LEFT -> "Left posterior";
            case POSTERIOR_RIGHT -> "Right posterior";
            case AORTIC, PULMONIC, TRICUSPID, MITRAL -> slug(site.slug()) + " area";
            case TRACHEA, COUGH, BREATH, SPEECH -> slug(site.slug());
            default -> site(site.withoutZone()) + " " + Slugs.of(site.zone().orElseThrow());
        };
    }

    /** The position of one of an exam's recordings, with a number if the position was recorded more than once. */
    public static <T> String site(T recording, List<T> all, Function<T, ChestSite> siteOf) {
        ChestSite site = siteOf.apply(recording);
        List<T> takes =
                all.stream().filter(other -> siteOf.apply(other) == site).toList();
        return takes.size() > 1 && takes.contains(recording)
                ? site(site) + " " + (takes.indexOf(recording) + 1)
                : site(site);
    }

    /** The same with its tag, as in "Trachea (after bronchodilator)". Only takes with the same tag are numbered. */
    public static <T> String site(T recording, List<T> all, Function<T, ChestSite> siteOf, Function<T, String> tagOf) {
        String tag = tagOf.apply(recording);
        List<T> round = all.stream()
                .filter(other -> Text.key(tagOf.apply(other)).equals(Text.key(tag)))
                .toList();
        return site(recording, round, siteOf) + (tag.isEmpty() ? "" : " (" + tag + ")");
    }

    /** A task or a model's class. The classes are an open set, so an unknown one is spelled as it comes. */
    public static String slug(String slug) {
        if (slug.contains("+")) {
            return joined(List.of(slug.split("\\+")));
        }
        return Slugs.find(Finding.class, slug)
                .filter(finding -> finding != Finding.OTHER)
                .map(Finding::label)
                .or(() -> Slugs.find(Diagnosis.class, slug).map(Diagnosis::label))
                .orElseGet(() -> spelled(slug));
    }

    /** Any constant, by its own name: it is never taken for the finding or diagnosis that is spelled alike. */
    public static String name(Enum<?> constant) {
        return constant instanceof Term term ? term.label() : spelled(Slugs.of(constant));
    }

    private static String spelled(String slug) {
        return StringUtils.capitalize(slug.replace('-', ' '));
    }

    /** Such as "No wheeze or crackles detected", which is less than "normal". */
    public static String notDetected(Collection<String> classNames) {
        // No model has been tested on enough real diastolic murmurs to rule one out.
        return classNames.contains(Finding.MURMUR.slug())
                ? "No systolic murmur detected; diastole not judged"
                : "No " + listed(classNames, " or ") + " detected";
    }

    /** Such as "Wheeze and crackles detected". */
    public static String detected(Collection<String> classNames) {
        return StringUtils.capitalize(listed(classNames, " and ")) + " detected";
    }

    private static String listed(Collection<String> classNames, String conjunction) {
        return classNames.stream()
                .distinct()
                .sorted(CLASS_ORDER)
                .map(name -> slug(name).toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(conjunction));
    }

    /** A model's class, spelled out if it stands for several findings or diagnoses. */
    public static String of(String className, Meaning meaning) {
        return meaning.terms().size() > 1 ? joined(meaning.terms()) : slug(className);
    }

    private static String joined(List<String> terms) {
        return terms.stream().map(Terms::slug).collect(Collectors.joining(" and "));
    }

    /** Never 0% or 100%, which would claim a certainty that no model has. */
    public static String percent(double probability) {
        long percent = Math.round(probability * 100);
        if (percent < 1) {
            return "<1%";
        }
        return percent > 99 ? ">99%" : percent + "%";
    }

    public static String duration(double seconds) {
        long whole = Math.round(seconds);
        return whole < 60
                ? String.format(Locale.ROOT, "%.1f s", seconds)
                : "%d min %d s".formatted(whole / 60, whole % 60);
    }

    public static String findings(Collection<Finding> findings) {
        return findings(findings, Set.of());
    }

    /** Such as "Wheeze, Crackles (fine, inspiratory)". */
    public static String findings(Collection<Finding> findings, Collection<FindingDetail> details) {
        return findings.stream()
                .sorted()
                .map(finding -> finding(finding, FindingDetail.of(finding, details)))
                .collect(Collectors.joining(", "));
    }

    private static String finding(Finding finding, List<FindingDetail> details) {
        return details.isEmpty()
                ? finding.label()
                : details.stream()
                        .map(FindingDetail::label)
                        .collect(Collectors.joining(", ", finding.label() + " (", ")"));
    }
}
