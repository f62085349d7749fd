package org.auscult.access.account;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import org.auscult.access.AccessSettings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoginTest {

    @ParameterizedTest
    @CsvSource({
        "true, 29, 29, true",
        "true, 30, 30, false",
        "true, 719, 0, true",
        "true, 720, 0, false",
        "false, 9, 9, true",
        "false, 10, 0, false"
    })
    void aLoginEndsWhenItIsIdleOrOld(boolean admitted, int minutesOld, int minutesIdle, boolean live) {
        Instant now = Instant.EPOCH;
        var login = new Login(
                UUID.randomUUID(),
                UUID.randomUUID(),
                admitted,
                "127.0.0.1",
                now.minus(Duration.ofMinutes(minutesOld)),
                now.minus(Duration.ofMinutes(minutesIdle)));

        assertThat(login.isLive(now, AccessSettings.from(Map.of()).longestIdle()))
                .isEqualTo(live);
    }
}
