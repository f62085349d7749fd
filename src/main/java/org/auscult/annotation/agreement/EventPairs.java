package org.auscult.annotation.agreement;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.auscult.annotation.label.SoundRegion;
import org.auscult.sound.TimeSpan;

/** Tells which regions of two opinions are the same event. */
final class EventPairs {

    /** Intersection over union. */
    private static final double LEAST_OVERLAP = 0.5;

    /** Two marks of one crackle or heart sound can be this far apart and hardly overlap. */
    private static final double SAME_EDGE_SECONDS = 0.0255;

    private static final int NONE = -1;

    /** The first opinion's regions, followed by the second's. */
    private final SoundRegion[] regions;

    private final int firsts;
    private final boolean[] done;

    private EventPairs(List<SoundRegion> first, List<SoundRegion> second) {
        regions = Stream.concat(first.stream(), second.stream()).toArray(SoundRegion[]::new);
        firsts = first.size();
        done = new boolean[regions.length];
    }

    /** From an index in the first list to one in the second. The closest pairs are made first, and no region is in two. */
    static Map<Integer, Integer> of(List<SoundRegion> first, List<SoundRegion> second) {
        return new EventPairs(first, second).pairs();
    }

    /**
     * Follows each region to its closest until two are each other's. That gives the same pairs as sorting all possible ones
     * would, of which there can be millions.
     */
    private Map<Integer, Integer> pairs() {
        Map<Integer, Integer> pairs = new HashMap<>();
        Deque<Integer> chain = new ArrayDeque<>();
        for (int start = 0; start < firsts; start++) {
            if (!done[start]) {
                chain.push(start);
            }
            while (!chain.isEmpty()) {
                int region = chain.pop();
                int closest = closestTo(region);
                if (closest == NONE) {
                    done[region] = true;
                } else if (!chain.isEmpty() && chain.peek() == closest) {
                    chain.pop();
                    done[region] = true;
                    done[closest] = true;
                    pairs.put(Math.min(region, closest), Math.max(region, closest) - firsts);
                } else {
                    chain.push(region);
                    chain.push(closest);
                }
            }
        }
        return pairs;
    }

    /** Among the other opinion's regions that are still free; of equally close ones, the earliest. */
    private int closestTo(int index) {
        SoundRegion region = regions[index];
        int closest = NONE;
        double least = Double.POSITIVE_INFINITY;
        int end = index < firsts ? regions.length : firsts;
        for (int at = index < firsts ? firsts : 0; at < end; at++) {
            if (!done[at]) {
                SoundRegion other = regions[at];
                double distance =
                        Math.max(Math.abs(region.start() - other.start()), Math.abs(region.end() - other.end()));
                if (distance < least
                        && region.label().equals(other.label())
                        && (distance < SAME_EDGE_SECONDS || mostlyOverlap(region.span(), other.span()))) {
                    closest = at;
                    least = distance;
                }
            }
        }
        return closest;
    }

    private static boolean mostlyOverlap(TimeSpan a, TimeSpan b) {
        double shared = a.overlap(b);
        return shared > 0 && shared >= LEAST_OVERLAP * (a.seconds() + b.seconds() - shared);
    }
}
