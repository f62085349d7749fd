package org.auscult.annotation.agreement;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.annotation.label.Grade;
import org.auscult.annotation.label.Labelling;
import org.auscult.annotation.label.SoundRegion;

/**
 * What the opinions on one recording have in common.
 *
 * @param labelling the events that all marked, with the mean of their edges; every other region, as a suggestion; and
 *     the quality and the diagnosis unless they are disputed
 * @param unanimous whether nothing is disputed
 */
public record Consensus(Labelling labelling, boolean unanimous) {
    public static Consensus of(List<Labelling> opinions) {
        List<SoundRegion> regions =
                regions(opinions.stream().map(Labelling::regions).toList());
        boolean sameDiagnosis =
                opinions.stream().map(Labelling::diagnosis).distinct().count() == 1;
        boolean sameUse = opinions.stream()
                        .map(opinion -> opinion.quality() == Grade.POOR)
                        .distinct()
                        .count()
                == 1;
        Grade worst = Collections.max(opinions.stream()
                .map(opinion -> Objects.requireNonNull(opinion.quality()))
                .toList());
        return new Consensus(
                new Labelling(
                        regions,
                        sameUse ? worst : null,
                        sameDiagnosis ? opinions.getFirst().diagnosis() : null,
                        ""),
                sameUse && sameDiagnosis && regions.stream().noneMatch(SoundRegion::pending));
    }

    private static List<SoundRegion> regions(List<List<SoundRegion>> opinions) {
        List<SoundRegion> first = opinions.getFirst();
        List<List<SoundRegion>> others = opinions.subList(1, opinions.size());
        List<Map<Integer, Integer>> pairs =
                others.stream().map(other -> EventPairs.of(first, other)).toList();
        Map<SoundRegion, Integer> unmatched = new LinkedHashMap<>();
        opinions.forEach(opinion -> opinion.forEach(region -> unmatched.merge(region, 1, Integer::sum)));
        List<SoundRegion> shared = new ArrayList<>();
        for (int index = 0; index < first.size(); index++) {
            List<SoundRegion> event = new ArrayList<>(List.of(first.get(index)));
            for (int other = 0; other < others.size(); other++) {
                Integer partner = pairs.get(other).get(index);
                if (partner != null) {
                    event.add(others.get(other).get(partner));
                }
            }
            if (event.size() == opinions.size()) {
                shared.add(mean(event));
                event.forEach(region -> unmatched.merge(region, -1, Integer::sum));
            }
        }
        unmatched.values().removeIf(count -> count == 0);
        return Stream.concat(shared.stream(), unmatched.keySet().stream().map(SoundRegion::asSuggestion))
                .toList();
    }

    /** If anyone took the event from a model or an import, the result says so. */
    private static SoundRegion mean(List<SoundRegion> event) {
        return new SoundRegion(
                event.getFirst().label(),
                event.stream().collect(Collectors.averagingDouble(SoundRegion::start)),
                event.stream().collect(Collectors.averagingDouble(SoundRegion::end)),
                Collections.max(event.stream().map(SoundRegion::origin).toList()),
                false,
                event.getFirst().band());
    }
}
