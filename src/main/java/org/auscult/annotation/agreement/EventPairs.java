package org.auscult.annotation.agreement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.auscult.annotation.label.SoundRegion;
import org.auscult.sound.TimeSpan;

/** Tells which regions of two opinions are the same event. */
final class EventPairs {
    /** Intersection over union. */
    private static final double LEAST_OVERLAP = 0.5;

    /** Two marks of one crackle or heart sound can be this far apart and hardly overlap. */
    private static final double SAME_EDGE_SECONDS = 0.0255;

    private record Candidate(int first, int second, double distance) {}

    private EventPairs() {}

    /** From an index in the first list to one in the second. The closest pairs are made first, and no region is in two. */
    static Map<Integer, Integer> of(List<SoundRegion> first, List<SoundRegion> second) {
        List<Candidate> candidates = new ArrayList<>();
        for (int i = 0; i < first.size(); i++) {
            for (int j = 0; j < second.size(); j++) {
                SoundRegion a = first.get(i);
                SoundRegion b = second.get(j);
                double distance = Math.max(Math.abs(a.start() - b.start()), Math.abs(a.end() - b.end()));
                if (a.label().equals(b.label())
                        && (distance < SAME_EDGE_SECONDS || mostlyOverlap(a.span(), b.span()))) {
                    candidates.add(new Candidate(i, j, distance));
                }
            }
        }
        candidates.sort(Comparator.comparingDouble(Candidate::distance));
        Map<Integer, Integer> pairs = new HashMap<>();
        Set<Integer> taken = new HashSet<>();
        for (Candidate candidate : candidates) {
            if (!pairs.containsKey(candidate.first()) && taken.add(candidate.second())) {
                pairs.put(candidate.first(), candidate.second());
            }
        }
        return pairs;
    }

    private static boolean mostlyOverlap(TimeSpan a, TimeSpan b) {
        double shared = a.overlap(b);
        return shared > 0 && shared >= LEAST_OVERLAP * (a.seconds() + b.seconds() - shared);
    }
}
