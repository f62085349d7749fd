package org.auscult.label;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What sound can tell of a lung's disease: whether the airways or the tissue are affected. */
public enum DiseaseGroup implements Term {
    HEALTHY("Healthy", ""),
    OBSTRUCTIVE("Obstructive", "asthma copd bronchiectasis bronchiolitis bronchitis viral-wheeze"),
    PARENCHYMAL("Parenchymal", "pneumonia heart-failure lung-fibrosis interstitial-lung-disease");

    private final String label;
    private final String diseases;

    DiseaseGroup(String label, String diseases) {
        this.label = label;
        this.diseases = diseases;
    }

    /** Empty for a class of no group, such as an upper respiratory infection, or of two. */
    public static Optional<DiseaseGroup> of(Meaning meaning) {
        return meaning.isNormal()
                ? Optional.of(HEALTHY)
                : Stream.of(OBSTRUCTIVE, PARENCHYMAL)
                        .filter(group -> meaning.isAbnormal()
                                && List.of(group.diseases.split(" ")).containsAll(meaning.terms()))
                        .findFirst();
    }

    /**
     * The groups' probabilities, which sum to 1. Each takes its likeliest class: by their sum the group with the most classes
     * would lead for everyone, and by their mean health would. Empty if no class has a group.
     */
    public static Map<DiseaseGroup, Double> probabilities(Map<String, Double> byClass, Map<String, Meaning> meanings) {
        Map<DiseaseGroup, Double> highest = new EnumMap<>(Map.of(HEALTHY, 0.0, OBSTRUCTIVE, 0.0, PARENCHYMAL, 0.0));
        byClass.forEach((name, probability) -> of(requireNonNull(meanings.get(name)))
                .ifPresent(group -> highest.merge(group, probability, Math::max)));
        double sum = highest.values().stream().mapToDouble(Double::doubleValue).sum();
        highest.replaceAll((group, probability) -> probability / sum);
        return sum > 0 ? highest : Map.of();
    }

    @Override
    public String label() {
        return label;
    }
}
