package org.auscult.lab.dataset;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.auscult.base.Sha256;
import org.auscult.corpus.LinkedPatients;
import org.auscult.corpus.Side;

/**
 * Puts each patient on one side. The side in an earlier version comes first, then that of a published split; the rest are
 * assigned so that each class of each source has its share of test patients.
 */
record Splitter(LabelMapping labelMapping, List<PreviousSplit> earlier) {
    static final String BRIDGING = "Identical audio on both sides of an earlier version";

    /** @param included with the sides that their sources gave them */
    List<Candidate> split(List<Candidate> included) {
        Set<String> bridges = bridgesIn(included);
        Map<Boolean, List<Candidate>> bridging = included.stream()
                .collect(partitioningBy(one -> bridges.contains(one.audio().fingerprint())));
        List<Candidate> kept = bridging.getOrDefault(false, List.of());
        LinkedPatients linked = linksAmong(kept);
        Map<String, Side> sides = new HashMap<>();
        earlier.forEach(split -> sides.put(linked.leastIdWith(split.patient()), split.side()));
        Map<String, List<Candidate>> groups =
                kept.stream().collect(groupingBy(one -> linked.leastIdWith(one.patient())));
        if (labelMapping.curation().publishedSplit()) {
            keepPublished(kept, groups, sides);
        }
        deal(kept, groups, sides);
        return included.stream()
                .map(one -> bridges.contains(one.audio().fingerprint())
                        ? one.leftOutFor(BRIDGING)
                        : one.on(sides.get(linked.leastIdWith(one.patient()))))
                .toList();
    }

    /** The shared sounds that would tie a training patient to a test patient, neither of whom may move. */
    private Set<String> bridgesIn(List<Candidate> included) {
        LinkedPatients linked = linksAmong(included);
        Map<String, Set<Side>> sides = earlier.stream()
                .collect(groupingBy(
                        split -> linked.leastIdWith(split.patient()), mapping(PreviousSplit::side, toSet())));
        Map<String, Set<String>> owners = new HashMap<>();
        forEachSound(included, (patient, sound) -> {
            if (sides.getOrDefault(linked.leastIdWith(patient), Set.of()).size() > 1) {
                owners.computeIfAbsent(sound, unused -> new HashSet<>()).add(patient);
            }
        });
        owners.values().removeIf(patients -> patients.size() == 1);
        return owners.keySet();
    }

    private LinkedPatients linksAmong(List<Candidate> candidates) {
        var linked = new LinkedPatients();
        forEachSound(candidates, linked::add);
        return linked;
    }

    private void forEachSound(List<Candidate> candidates, BiConsumer<String, String> patientAndFingerprint) {
        earlier.forEach(split -> patientAndFingerprint.accept(split.patient(), split.fingerprint()));
        candidates.forEach(
                one -> patientAndFingerprint.accept(one.patient(), one.audio().fingerprint()));
    }

    /** A source without a test part has no split, and a patient whom it puts on both sides is trained on. */
    private static void keepPublished(
            List<Candidate> all, Map<String, List<Candidate>> groups, Map<String, Side> sides) {
        Set<String> withSplit = all.stream()
                .filter(one -> one.recording().side() == Side.TEST)
                .map(Candidate::origin)
                .collect(toSet());
        groups.forEach((group, members) -> members.stream()
                .filter(one -> withSplit.contains(one.origin()))
                .flatMap(one -> Stream.ofNullable(one.recording().side()))
                .reduce((one, other) -> one == other ? one : Side.TRAIN)
                .ifPresent(side -> sides.putIfAbsent(group, side)));
    }

    private void deal(List<Candidate> all, Map<String, List<Candidate>> groups, Map<String, Side> sides) {
        Map<String, Long> frequency = all.stream().collect(groupingBy(labelMapping::classOf, counting()));
        Comparator<String> rarity = Comparator.<String>comparingLong(name -> frequency.getOrDefault(name, 0L))
                .thenComparing(name -> name);
        Map<List<String>, List<String>> strata = new HashMap<>();
        groups.forEach((group, members) -> strata.computeIfAbsent(
                        List.of(
                                members.getFirst().origin(),
                                members.stream()
                                        .map(labelMapping::classOf)
                                        .min(rarity)
                                        .orElseThrow()),
                        unused -> new ArrayList<>())
                .add(group));
        strata.values().forEach(stratum -> deal(stratum, sides));
    }

    /** The order of hashes is as good as a shuffle, and the same every time. */
    private void deal(List<String> stratum, Map<String, Side> sides) {
        long share = Math.round(stratum.size() * labelMapping.curation().testPercent() / 100.0);
        long wanted = Math.max(share, stratum.size() >= 3 ? 1 : 0)
                - stratum.stream()
                        .filter(group -> sides.get(group) == Side.TEST)
                        .count();
        Map<String, String> byHash = new TreeMap<>();
        stratum.stream()
                .filter(group -> !sides.containsKey(group))
                .forEach(group -> byHash.put(Sha256.of(group), group));
        for (String group : byHash.values()) {
            sides.put(group, wanted-- > 0 ? Side.TEST : Side.TRAIN);
        }
    }
}
