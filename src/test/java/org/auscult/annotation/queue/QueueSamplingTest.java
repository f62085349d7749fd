package org.auscult.annotation.queue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class QueueSamplingTest {
    @Test
    void everyFifthRecordingIsRandomAndNoneComesTwice() {
        assertThat(mixed(Reason.CAMPAIGN, 0)).containsExactly(1L, 2L, 3L, 4L, 7L, 5L, 6L);
        assertThat(mixed(Reason.CAMPAIGN, 4)).containsExactly(2L, 1L, 3L, 4L, 5L, 7L, 6L);
    }

    @Test
    void theRandomTurnComesAlsoToSomeoneWhoTakesOneAtATime() {
        assertThat(IntStream.range(0, 10).filter(done -> QueueSampling.drawsWithin(1, done)))
                .containsExactly(4, 9);
    }

    @Test
    void questionsKeepTheirOrder() {
        assertThat(mixed(Reason.QUESTION, 4)).containsExactly(1L, 2L, 3L, 4L, 5L, 6L, 7L);
    }

    private static List<Long> mixed(Reason reason, int done) {
        return QueueSampling.of(places(reason, 1, 2, 3, 4, 5, 6, 7), places(reason, 2, 7, 1, 6, 5, 4, 3), done).stream()
                .map(place -> place.recordingId().getLeastSignificantBits())
                .toList();
    }

    private static List<QueueSampling.Place> places(Reason reason, int... ids) {
        return IntStream.of(ids)
                .mapToObj(id -> new QueueSampling.Place(new UUID(0, id), reason, false))
                .toList();
    }
}
