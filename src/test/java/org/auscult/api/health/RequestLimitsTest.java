package org.auscult.api.health;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RequestLimitsTest {

    private static final Instant NOW = Instant.parse("2026-03-04T10:00:00Z");

    private final RequestLimits limits = RequestLimits.from(Map.of());

    private long admitted(String caller, boolean upload, int tries) {
        return IntStream.range(0, tries)
                .filter(number -> limits.enter(caller, upload, NOW).isEmpty())
                .count();
    }

    @Test
    void oneAccountsStalledUploadsLeaveItsOtherRequestsAndOtherAccountsAlone() {
        assertThat(admitted("one", true, 220)).isEqualTo(24);
        assertThat(limits.enter("one", true, NOW).orElseThrow().problem().status())
                .isEqualTo(429);
        assertThat(admitted("one", false, 220)).isEqualTo(64 - 24);
        assertThat(admitted("other", true, 1)).isOne();

        limits.leave("one", true);

        assertThat(admitted("one", true, 2)).isOne();
    }

    @Test
    void allAccountsTogetherLeaveThreadsForPagesAndHealthChecks() {
        assertThat(IntStream.range(0, 20)
                        .mapToLong(number -> admitted("u" + number, true, 24))
                        .sum())
                .isEqualTo(128);
        assertThat(IntStream.range(0, 20)
                        .mapToLong(number -> admitted("u" + number, false, 24))
                        .sum())
                .isEqualTo(224 - 128);
        assertThat(limits.enter("late", false, NOW).orElseThrow().problem().status())
                .isEqualTo(503);
        assertThat(RequestLimits.THREADS).isGreaterThan(224);
    }

    @Test
    void aMinutesRequestsMayComeAtOnceAndTheNextWaitsAsLongAsItIsTold() {
        RequestLimits few = RequestLimits.from(Map.of("AUSCULT_REQUESTS_PER_MINUTE", "20"));
        for (int request = 0; request < 20; request++) {
            assertThat(few.enter("one", false, NOW)).isEmpty();
            few.leave("one", false);
        }

        RequestLimits.Refusal refusal = few.enter("one", false, NOW).orElseThrow();

        assertThat(refusal.problem().detail()).contains("20 requests a minute");
        assertThat(refusal.retryAfterSeconds()).isEqualTo(3);
        assertThat(few.enter("other", false, NOW)).isEmpty();
        assertThat(few.enter("one", false, NOW.plusMillis(2999))).isPresent();
        assertThat(few.enter("one", false, NOW.plusSeconds(3))).isEmpty();
        assertThat(few.enter("one", false, NOW.plusSeconds(3))).isPresent();
    }
}
