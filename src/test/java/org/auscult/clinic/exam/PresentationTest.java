package org.auscult.clinic.exam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ibm.icu.text.Bidi;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Set;
import org.auscult.base.Times;
import org.auscult.clinic.Examples;
import org.auscult.clinic.patient.PatientDetails;
import org.auscult.clinic.recording.Recording;
import org.auscult.sound.ChestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PresentationTest {

    private static final Instant NOW = Examples.STAMP.at();
    private static final LocalDate TODAY = Times.dayOf(NOW);

    private final Exam exam = Examples.exam("Test");

    @Test
    void readsAsAPhysicianWritesIt() {
        var noted = Presentation.of(" Cough ", "3 days", new VitalSigns(93.0, 40.0, null, 38.5, null));

        assertThat(noted.complaintWithDuration()).isEqualTo("Cough (3 days)");
        assertThat(noted.vitalSigns().summary()).isEqualTo("SpO2 93% · RR 40/min · T 38.5 °C");
    }

    @Test
    void refusesEveryImpossibleValueAtOnce() {
        assertThatThrownBy(() -> Presentation.of("", "", new VitalSigns(101.0, 20.0, Double.NaN, 98.6, -1.0)))
                .hasMessage("SpO2 must be from 20% to 100%. Heart rate must be from 10/min to 350/min. "
                        + "Temperature must be from 20 °C to 46 °C. Weight must be from 0.2 kg to 650 kg.");
    }

    @Test
    void readsANumberWithAPointOrAComma() {
        assertThat(VitalSign.TEMPERATURE.parse(" 38,5 ")).isEqualTo(38.5);
        assertThat(VitalSign.TEMPERATURE.parse(" ")).isNull();
        assertThatThrownBy(() -> VitalSign.WEIGHT.parse("12f"))
                .hasMessage("Weight must be a number, without its unit.");
    }

    @ParameterizedTest
    @CsvSource({
        "0, RESPIRATORY_RATE, 65, false",
        "60, RESPIRATORY_RATE, 65, true",
        "0, HEART_RATE, 60, true",
        "30, HEART_RATE, 45, false",
        "4, WEIGHT, 16.5, false",
        "4, WEIGHT, 165, true",
        "40, WEIGHT, 7.5, true",
        "4, OXYGEN_SATURATION, 85, false",
        "4, OXYGEN_SATURATION, 39, true",
        "4, TEMPERATURE, 41, false",
        "4, TEMPERATURE, 27.5, true"
    })
    void questionsWhatIsImplausibleAtThatAge(int years, VitalSign sign, double value, boolean questioned) {
        var patient = PatientDetails.of("1", "Test", "", TODAY.minusYears(years), null);
        var noted = Presentation.of("", "", VitalSigns.of(each -> each == sign ? value : null));

        assertThat(noted.doubts(patient, TODAY)).hasSize(questioned ? 1 : 0);
    }

    @Test
    void agesFollowTheDayOfTheExam() {
        var recording = new Recording(exam, Examples.audio(ChestSite.TRACHEA), Examples.STAMP);

        exam.describe(Presentation.NONE, LocalDate.of(2020, 3, 3), 0, NOW);

        assertThat(exam.getAge()).isEqualTo("59 years");
        assertThat(recording.demographics().age()).isEqualTo(59);
        assertThat(Times.formatAsKnown(recording.getRecordedAt())).isEqualTo("3 Mar 2020");

        exam.describe(Presentation.NONE, TODAY, 1, NOW);

        assertThat(exam.getRecordedAt()).isEqualTo(NOW);
    }

    @Test
    void refusesADayOutsideThePatientsLife() {
        assertThatThrownBy(() -> exam.describe(Presentation.NONE, TODAY.plusDays(1), 0, NOW))
                .hasMessageContaining("future");
        assertThatThrownBy(() -> exam.describe(Presentation.NONE, LocalDate.of(1960, 3, 3), 0, NOW))
                .hasMessageContaining("birth on 4 Mar 1960");
    }

    @Test
    void refusesAnEditOfAnOldCopyOrOfASignedExam() {
        exam.describe(Presentation.of("Cough", "", null), TODAY, 0, NOW);

        assertThatThrownBy(() -> exam.describe(Presentation.NONE, TODAY, 0, NOW))
                .hasMessageContaining("Someone else");
        exam.sign(Examples.STAMP);
        assertThatThrownBy(() -> exam.describe(Presentation.NONE, TODAY, 1, NOW))
                .hasMessageContaining("signed");
        assertThat(exam.getPresentation().complaint()).isEqualTo("Cough");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Cough\u202E", "\u2069\u202ECough", "Cough\u2067", "سعال", "שיעול\u200F"})
    void noComplaintReordersWhatFollowsIt(String stored) {
        String line =
                new Presentation(stored, "3 days", new VitalSigns(89.0, null, null, null, null), Set.of()).summary();

        assertThat(new Bidi(line, Bidi.LTR).writeReordered(Bidi.REMOVE_BIDI_CONTROLS))
                .endsWith(" (3 days) · SpO2 89%");
        assertThat(Presentation.of(stored, null, null).complaint()).doesNotContainPattern("[\u202E\u2067\u2069]");
    }
}
