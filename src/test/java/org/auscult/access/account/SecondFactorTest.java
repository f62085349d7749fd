package org.auscult.access.account;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Set;
import org.auscult.access.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SecondFactorTest {

    /** The key, times and codes of RFC 6238, appendix B. The two times are in neighbouring steps. */
    private static final Enrolment RFC = new Enrolment("test", "GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ");

    private static final Instant FIRST_TIME = Instant.ofEpochSecond(1_111_111_109);
    private static final String FIRST_CODE = "081804";
    private static final Instant SECOND_TIME = Instant.ofEpochSecond(1_111_111_111);
    private static final String SECOND_CODE = "050471";

    private final Account account = new Account("test", null, Set.of(Role.PHYSICIAN));

    @Test
    void aCodeCountsOnceAndRetiresEarlierOnes() {
        assertThat(account.enrol(RFC, FIRST_CODE, FIRST_TIME)).isTrue();

        assertThat(account.useCode(FIRST_CODE, FIRST_TIME)).isFalse();
        assertThat(account.useCode("050 471", SECOND_TIME)).isTrue();
        assertThat(account.useCode(FIRST_CODE, SECOND_TIME)).isFalse();
        assertThat(account.useCode(SECOND_CODE, SECOND_TIME)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"-60, false", "-30, true", "0, true", "30, true", "60, false"})
    void aClockMayBeOneStepOff(int seconds, boolean accepted) {
        assertThat(account.enrol(RFC, SECOND_CODE, SECOND_TIME.plusSeconds(seconds)))
                .isEqualTo(accepted);
        assertThat(account.hasSecondFactor()).isEqualTo(accepted);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "50471", "0504710", "000000", "code"})
    void nothingElseIsACode(String code) {
        assertThat(account.useCode(code, SECOND_TIME)).isFalse();
        account.enrol(RFC, FIRST_CODE, FIRST_TIME);
        assertThat(account.useCode(code, SECOND_TIME)).isFalse();
    }
}
