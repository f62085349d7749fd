package org.auscult.exchange.outbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeliveryTest {

    private static final Instant NOW = Instant.parse("2026-03-04T10:00:00Z");

    private final Delivery delivery = new Delivery("test", new Message(UUID.randomUUID(), "", "", ""), null, NOW);

    @Test
    void waitsDoubleUpToAnHourAndEndAfterAboutADay() {
        List<Long> waits = new ArrayList<>();
        for (delivery.fail(DeliveryException.temporary("Away"), NOW);
                delivery.getState() == Delivery.State.WAITING;
                delivery.fail(DeliveryException.temporary("Away"), NOW)) {
            waits.add(Duration.between(NOW, delivery.getDueAt()).toSeconds());
        }

        assertThat(waits).startsWith(10L, 20L, 40L).endsWith(3600L);
        assertThat(waits.stream().mapToLong(wait -> wait).sum() / 3600).isEqualTo(23);
        assertThat(delivery.getCause()).isEqualTo("Away");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "429|120|120",
                "503|Wed, 04 Mar 2026 10:05:00 GMT|300",
                "503|999999999999999999|86400",
                "500|soon|10",
                "408||10",
                "503|Wed, 04 Mar 2026 09:00:00 GMT|10"
            })
    void retryAfterIsHonouredWithinLimits(int status, String retryAfter, long seconds) {
        delivery.fail(DeliveryException.ofStatus(status, "Busy", retryAfter, NOW), NOW);

        assertThat(delivery.getDueAt()).isEqualTo(NOW.plusSeconds(seconds));
    }

    @Test
    void aRefusalWaitsForTheAdministratorAndNothingIsDeliveredTwice() {
        delivery.fail(DeliveryException.ofStatus(403, "Refused", "1", NOW), NOW);
        assertThat(delivery.getState()).isEqualTo(Delivery.State.FAILED);
        delivery.sendAgain(NOW);
        assertThat(delivery.getState()).isEqualTo(Delivery.State.WAITING);
        delivery.succeed();

        assertThatThrownBy(() -> delivery.sendAgain(NOW)).hasMessageContaining("delivered");
    }
}
