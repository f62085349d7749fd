package org.auscult.label;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.averagingDouble;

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
     * The groups' probabilities, which sum to 1. Each takes the mean of its classes, or the group with the most classes would
     * lead for everyone. Empty if no class has a group.
     */
    public static Map<DiseaseGroup, Double> probabilities(Map<String, Double> byClass, Map<String, Meaning> meanings) {
        Map<DiseaseGroup, Double> means = new EnumMap<>(DiseaseGroup.class);
        for (DiseaseGroup group : values()) {
            means.put(
                    group,
                    byClass.entrySet().stream()
                            .filter(one -> of(requireNonNull(meanings.get(one.getKey())))
                                    .equals(Optional.of(group)))
                            .collect(averagingDouble(Map.Entry::getValue)));
        }
        double sum = means.values().stream().mapToDouble(Double::doubleValue).sum();
        means.replaceAll((group, mean) -> mean / sum);
        return sum > 0 ? means : Map.of();
    }

    @Override
    public String label() {
        return label;
    }
}
