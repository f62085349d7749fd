package org.auscult.clinic.exam;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.Period;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.auscult.clinic.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlertsTest {

    private static final Instant NOW = Examples.STAMP.at();

    @ParameterizedTest
    @CsvSource({
        "OXYGEN_SATURATION, 7, 86, very low",
        "OXYGEN_SATURATION, 7, 90, low",
        "OXYGEN_SATURATION, 7, 95, low",
        "OXYGEN_SATURATION, 7, 96, ''",
        "OXYGEN_SATURATION, 143, 91, low",
        "OXYGEN_SATURATION, 144, 91, very low",
        "RESPIRATORY_RATE, 1, 59, ''",
        "RESPIRATORY_RATE, 1, 60, very high",
        "RESPIRATORY_RATE, 2, 50, high",
        "RESPIRATORY_RATE, 11, 49, ''",
        "RESPIRATORY_RATE, 12, 50, very high",
        "RESPIRATORY_RATE, 59, 29, ''",
        "RESPIRATORY_RATE, 60, 29, very high",
        "RESPIRATORY_RATE, 600, 20, ''",
        "RESPIRATORY_RATE, 600, 25, very high",
        "RESPIRATORY_RATE, 7, 8, very low",
        "HEART_RATE, 7, 140, ''",
        "HEART_RATE, 7, 160, very high",
        "HEART_RATE, 7, 59, very low",
        "HEART_RATE, 600, 59, ''",
        "HEART_RATE, 600, 130, high",
        "HEART_RATE, 600, 131, very high",
        "HEART_RATE, 600, 40, very low",
        "TEMPERATURE, 2, 38, very high",
        "TEMPERATURE, 3, 38, high",
        "TEMPERATURE, 3, 35.9, very low",
        "TEMPERATURE, 600, 38, ''",
        "TEMPERATURE, 600, 35, very low",
        "TEMPERATURE, 600, 36, low",
        "WEIGHT, 7, 2, ''"
    })
    void aVitalSignIsJudgedByAge(VitalSign sign, int months, double value, String verdict) {
        Optional<Alert> alert = VitalLimits.judge(new VitalSigns.Reading(sign, value), Period.ofMonths(months));

        assertThat(alert.map(Alert::text))
                .isEqualTo(Optional.of(sign.label() + " " + sign.format(value) + " (" + verdict + ")")
                        .filter(text -> !verdict.isEmpty()));
        assertThat(alert.filter(Alert::isDangerous).isPresent()).isEqualTo(verdict.startsWith("very"));
    }

    @Test
    void noAgeFallsBetweenTheRows() {
        var gravelyIll = Presentation.of("", "", new VitalSigns(80.0, 70.0, 190.0, 34.0, null));
        for (int months = -1; months < 1300; months++) {
            assertThat(gravelyIll.alertsAt(Period.ofMonths(months))).hasSize(4).allMatch(Alert::isDangerous);
        }
    }

    @Test
    void anUnclaimedExamIsAnnouncedThreeTimesAndAgainAfterItIsGivenBack() {
        HandOver handOver = Examples.exam("Test").getHandOver();
        assertThat(handOver.announce(true, NOW)).as("before it is sent").isEmpty();
        handOver.send(Urgency.URGENT, null, Examples.STAMP);

        assertThat(IntStream.of(0, 9, 10, 19, 20, 90).mapToObj(minutes -> announced(handOver, minutes)))
                .containsExactly(
                        Notice.Event.URGENT_EXAM,
                        null,
                        Notice.Event.UNCLAIMED_EXAM,
                        null,
                        Notice.Event.ESCALATED_EXAM,
                        null);
        handOver.claim(Examples.PHYSICIAN);
        handOver.giveBack(Examples.PHYSICIAN);
        assertThat(announced(handOver, 91)).isEqualTo(Notice.Event.URGENT_EXAM);
        handOver.claim(Examples.PHYSICIAN);
        assertThat(announced(handOver, 200)).isNull();
    }

    @Test
    void aDangerSignIsAnnouncedInAnExamThatWasUrgentAlready() {
        Exam exam = Examples.exam("Test");
        exam.getHandOver().send(Urgency.URGENT, null, Examples.STAMP);
        exam.getHandOver().claim(Examples.PHYSICIAN);
        announced(exam.getHandOver(), 0);
        exam.describe(Presentation.NONE.with(Set.of(DangerSign.CYANOSIS)), exam.getRecordedOn(), 0, NOW);

        assertThat(announced(exam.getHandOver(), 1)).isEqualTo(Notice.Event.URGENT_EXAM);
    }

    @Test
    void anEarlierReleasesPresentationHasNoDangerSigns() {
        assertThat(new Presentation.Converter()
                        .convertToEntityAttribute("{\"complaint\":\"\",\"duration\":\"\",\"vitalSigns\":{}}"))
                .isEqualTo(Presentation.NONE);
    }

    private static Notice.Event announced(HandOver handOver, int minutes) {
        return handOver.announce(true, NOW.plusSeconds(60L * minutes)).orElse(null);
    }
}
