package org.auscult.clinic.inbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.auscult.clinic.Examples;
import org.auscult.clinic.patient.Patient;
import org.auscult.clinic.patient.PatientDetails;
import org.auscult.sound.ChestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InboxPathTest {

    private static final LocalDate TODAY = LocalDate.of(2026, 3, 20);
    private static final LocalDate MODIFIED = LocalDate.of(2026, 3, 19);
    private static final List<Patient> PATIENTS = List.of(
            patient("13918", "Müller", "Anna"),
            patient("AB-13918", "Okafor", "Chidi"),
            patient("1015", "de la Cruz", "María"),
            patient("N-77", "Lee", "Sam"),
            patient("N-78", "Lee", "Sam"),
            patient("2", "Sari", ""),
            patient("2026", "Year", "Ada"),
            patient("20260301", "Dated", "Ben"));

    private static Patient patient(String mrn, String familyName, String givenName) {
        return new Patient(
                Examples.CLINIC, PatientDetails.of(mrn, familyName, givenName, LocalDate.of(2015, 6, 7), null));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            13918_AV.wav                            | 13918    | AORTIC               | 2026-03-19
            MRN13918/posterior left lower.wav       | 13918    | POSTERIOR_LEFT_LOWER | 2026-03-19
            ab-13918 trachea.mp3                    | AB-13918 | TRACHEA              | 2026-03-19
            Mueller_Anna_MV_2026-03-02.wav          | 13918    | MITRAL               | 2026-03-02
            AnnaMüller.zip/RUL.flac                 | 13918    | ANTERIOR_RIGHT_UPPER | 2026-03-19
            2026/03/05/Maria de la Cruz/cough.m4a   | 1015     | COUGH                | 2026-03-05
            02.03.2026/Lee Sam N78/posterior/left.wav | N-78   | POSTERIOR_LEFT       | 2026-03-02
            Lee Sam/aortic/1.wav                    |          | AORTIC               | 2026-03-19
            Müller/take 2.wav                       |          |                      | 2026-03-19
            Sari/2.wav                              |          |                      | 2026-03-19
            Okafor Chidi 1015.wav                   |          |                      | 2026-03-19
            139180_mitral.wav                       |          | MITRAL               | 2026-03-19
            rec 2026-03-04 10-15-30.wav             |          |                      | 2026-03-04
            REC20260304101530.wav                   |          |                      | 2026-03-04
            20260301_trachea.wav                    | 20260301 | TRACHEA              | 2026-03-19
            2026-03-10/Okafor Chidi 2015-06-07.wav  | AB-13918 |                      | 2026-03-10
            03-02-2026.wav                          |          |                      | 2026-03-19
            03-14-2026.wav                          |          |                      | 2026-03-14
            2026-03-21 2026-02-30 1960-03-04.wav    |          |                      | 2026-03-19
            101_1b1_Al_sc_Meditron.wav              |          | ANTERIOR_LEFT        | 2026-03-19
            """)
    void guessesOnlyWhatIsNotInDoubt(String text, String mrn, ChestSite site, LocalDate day) {
        var path = new InboxPath(text);
        Optional<PatientDetails> patient = path.patientAmong(PATIENTS).map(Patient::getDetails);

        assertThat(patient.map(PatientDetails::mrn).orElse(null)).isEqualTo(mrn);
        assertThat(path.site(patient.orElse(null)).orElse(null)).isEqualTo(site);
        assertThat(path.day(patient.orElse(null), MODIFIED, TODAY)).isEqualTo(day);
    }

    @Test
    void aClockThatWasNeverSetGivesToday() {
        assertThat(new InboxPath("a.wav").day(null, LocalDate.of(1980, 1, 1), TODAY))
                .isEqualTo(TODAY);
    }

    @Property(seed = "1", tries = 300)
    void anyNameGivesFewCandidatesAndNoFutureDate(@ForAll("names") String name) {
        var path = new InboxPath(DroppedFile.refused(name, "Test").path());
        PatientDetails patient =
                path.patientAmong(PATIENTS).map(Patient::getDetails).orElse(null);

        assertThat(path.site(patient)).isNotNull();
        assertThat(path.day(patient, null, TODAY)).isBeforeOrEqualTo(TODAY);
        assertThat(path.possibleNumbers()).hasSizeLessThanOrEqualTo(1200);
    }

    @Provide
    Arbitrary<String> names() {
        return Arbitraries.oneOf(
                Arbitraries.strings().ofMaxLength(3000),
                Arbitraries.strings().withChars("0123926-_./ aA").ofMaxLength(3000));
    }
}
