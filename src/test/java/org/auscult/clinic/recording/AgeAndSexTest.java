package org.auscult.clinic.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.auscult.base.Times;
import org.auscult.clinic.patient.Sex;
import org.junit.jupiter.api.Test;

class AgeAndSexTest {

    @Test
    void anAgeIsTooCoarseToTellTheBirthDate() {
        Instant recorded = Times.startOf(LocalDate.of(2020, 6, 15));

        assertThat(Stream.of("2019-12-01", "2017-06-16", "1960-03-04", "1915-01-01"))
                .map(born -> AgeAndSex.of(LocalDate.parse(born), Sex.UNKNOWN, recorded)
                        .age())
                .containsExactly(0.5, 2.0, 60.0, 90.0);
    }
}
