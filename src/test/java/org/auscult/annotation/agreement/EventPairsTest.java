package org.auscult.annotation.agreement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.auscult.annotation.Drawn.good;
import static org.auscult.annotation.Drawn.region;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.auscult.annotation.label.Labelling;
import org.auscult.annotation.label.SoundRegion;
import org.junit.jupiter.api.Test;

class EventPairsTest {

    @Test
    void thePairsAreThoseOfTakingTheClosestFirst() {
        var random = new Random(1);
        for (int round = 0; round < 300; round++) {
            List<SoundRegion> first = regions(random);
            List<SoundRegion> second = regions(random);

            assertThat(EventPairs.of(first, second)).isEqualTo(closestFirst(first, second));
        }
    }

    @Test
    void fiveThousandOverlappingRegionsAreMatchedInLittleMemory() {
        Labelling crowded = good(IntStream.range(0, 5000)
                .mapToObj(i -> region("wheeze", i / 1000.0, 20 + i / 1000.0))
                .toArray(SoundRegion[]::new));
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();

        Consensus consensus = Consensus.of(List.of(crowded, crowded));

        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(50 << 20);
        assertThat(consensus).isEqualTo(new Consensus(crowded, true));
    }

    /** On a coarse grid, so that many are equally close. */
    private static List<SoundRegion> regions(Random random) {
        return Stream.generate(() -> random.nextInt(8))
                .limit(random.nextInt(15))
                .map(start ->
                        region(random.nextBoolean() ? "wheeze" : "crackle", start, start + 1.0 + random.nextInt(6)))
                .toList();
    }

    private static Map<Integer, Integer> closestFirst(List<SoundRegion> first, List<SoundRegion> second) {
        Map<Integer, Integer> pairs = new HashMap<>();
        for (int distance = 0; distance < 14; distance++) {
            for (int i = 0; i < first.size(); i++) {
                for (int j = 0; j < second.size(); j++) {
                    SoundRegion a = first.get(i);
                    SoundRegion b = second.get(j);
                    double joint = Math.max(a.end(), b.end()) - Math.min(a.start(), b.start());
                    if (a.label().equals(b.label())
                            && Math.max(Math.abs(a.start() - b.start()), Math.abs(a.end() - b.end())) == distance
                            && 2 * a.span().overlap(b.span()) >= joint
                            && !pairs.containsValue(j)) {
                        pairs.putIfAbsent(i, j);
                    }
                }
            }
        }
        return pairs;
    }
}
