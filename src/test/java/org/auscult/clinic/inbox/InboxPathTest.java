package org.auscult.clinic.inbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.auscult.clinic.Examples;
import org.auscult.clinic.patient.Folding;
import org.auscult.clinic.patient.Patient;
import org.auscult.clinic.patient.PatientDetails;
import org.auscult.sound.ChestSite;
import org.jspecify.annotations.Nullable;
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
            patient("K-1", "Novak", "Jan"),
            patient("2026", "Year", "Ada"),
            patient("20260301", "Dated", "Ben"));

    private static Patient patient(String mrn, String familyName, String givenName) {
        return new Patient(
                Examples.CLINIC, PatientDetails.of(mrn, familyName, givenName, LocalDate.of(2015, 6, 7), null));
    }

    private static @Nullable PatientDetails guess(InboxPath path) {
        Predicate<String> registered = word -> PATIENTS.stream()
                .anyMatch(one -> Folding.words(one.getDetails().name()).contains(word));
        return new PatientGuess(path, PATIENTS, registered)
                .patient()
                .map(Patient::getDetails)
                .orElse(null);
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
            13918 2 Mar 2026 AV.wav                 | 13918    | AORTIC               | 2026-03-02
            Lee Sam/aortic/1.wav                    |          | AORTIC               | 2026-03-19
            aortic/mitral.wav                       |          |                      | 2026-03-19
            Müller/take 2.wav                       |          |                      | 2026-03-19
            Sari/2.wav                              |          |                      | 2026-03-19
            139180_mitral.wav                       |          | MITRAL               | 2026-03-19
            rec 2026-03-04 10-15-30.wav             |          |                      | 2026-03-04
            20260301_trachea.wav                    |          | TRACHEA              | 2026-03-01
            Dated Ben 20260301.wav                  | 20260301 |                      | 2026-03-19
            2026-03-10/Okafor Chidi 2015-06-07.wav  | AB-13918 |                      | 2026-03-10
            Novak Jan 2.wav                         | K-1      |                      | 2026-03-19
            101_1b1_Al_sc_Meditron.wav              |          | ANTERIOR_LEFT        | 2026-03-19
            """)
    void guessesOnlyWhatIsNotInDoubt(String text, String mrn, ChestSite site, LocalDate day) {
        var path = new InboxPath(text, TODAY);
        PatientDetails patient = guess(path);

        assertThat(patient == null ? null : patient.mrn()).isEqualTo(mrn);
        assertThat(path.site(patient).orElse(null)).isEqualTo(site);
        assertThat(path.day(patient, MODIFIED).orElse(null)).isEqualTo(day);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Recordings 2026/Unknown Person/RLL.flac    |
            Recordings 2026/RLL.flac                   |
            2026/RLL.flac                              |
            Recordings 2026/Okafor Chidi/RLL.flac      | AB-13918
            MRN 2026/RLL.flac                          | 2026
            Unknown Person/RLL 2026-03-02 1015.flac    |
            RLL 2026-03-02 1015.flac                   |
            RLL 2 Mar 2026 at 1015.flac                |
            Okafor Chidi/RLL 2026-03-02 1015.flac      | AB-13918
            2026-03-02/1015/RLL.flac                   | 1015
            REC_1015.wav                               |
            Okafor Chidi/REC_1015.wav                  | AB-13918
            Okafor Chidi 1015.wav                      |
            Okafor Chidi AB-13919 RLL.flac             |
            Okafor Chidi N-2002 RLL.flac               |
            Okafor Chidi/55012.flac                    |
            Dated Ben 20251230.wav                     |
            Novak Jan K-2.wav                          |
            Maria de la Cruz 2026-03-02 1016.wav       |
            N-1015 RLL.flac                            |
            Lee Sam N-79.wav                           |
            Lee Sam N-77 wheezy child.wav              | N-77
            13918/Unknown Person.wav                   |
            13918/wheezy.wav                           | 13918
            1015/Nakamura.wav                          |
            Nakamura/13918_AV.wav                      |
            王小明/13918_AV.wav                         |
            Monday morning/Room 2/13918_AV.wav         | 13918
            Lindenhof.zip/13918_AV.wav                 | 13918
            Okafor.zip/13918_AV.wav                    |
            Aufnahmen/Mueller Anna/cough.m4a           | 13918
            Mueller Anna/Okafor.wav                    |
            Mueller Anna Sophie/cough.m4a              |
            Mueller Anna/Unknown Person/RLL.wav        |
            Mueller Anna 13918/Okafor Chidi.wav        |
            Mueller Anna 07.06.2015/RLL.wav            | 13918
            Mueller Anna 04.03.1960/RLL.wav            |
            Mueller Anna 2019-05-06/RLL.wav            |
            13918 04.03.60.wav                         |
            13918/2019-05-06 RLL.wav                   | 13918
            """)
    void aPatientIsGuessedOnlyIfNothingSpeaksAgainstThem(String text, String mrn) {
        PatientDetails patient = guess(new InboxPath(text, TODAY));

        assertThat(patient == null ? null : patient.mrn()).isEqualTo(mrn);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RLL 22 Dec 2025.wav                     | 2025-12-22
            RLL 22.12.25.wav                        | 2025-12-22
            22DEC2025_1430.wav                      | 2025-12-22
            22-Dec-25.wav                           | 2025-12-22
            December 22nd, 2025.wav                 | 2025-12-22
            2025 Dec 22.wav                         | 2025-12-22
            22 Dec/RLL.wav                          | 2025-12-22
            2. März 2026.wav                        | 2026-03-02
            22 de diciembre de 2025.wav             | 2025-12-22
            22 декабря 2025.wav                     | 2025-12-22
            2025年12月22日.wav                       | 2025-12-22
            2026-3-4.wav                            | 2026-03-04
            22122025.wav                            | 2025-12-22
            260304_1430.wav                         | 2026-03-04
            REC20260304101530.wav                   | 2026-03-04
            03-14-2026.wav                          | 2026-03-14
            03-04-2026.wav                          | 2026-03-04
            March 2026/RLL.wav                      | 2026-03-19
            1960-03-04/19800101_0001.wav            | 2026-03-19
            03-02-2026.wav                          |
            22.12.19.wav                            |
            2026-03-21.wav                          |
            2026-02-30.wav                          |
            2026-03-10/2016-01-01.wav               |
            Recordings 2025/RLL.wav                 |
            February/RLL.wav                        |
            2026-02/RLL.wav                         |
            """)
    void aDateInThePathIsReadOrLeftToAPerson(String text, LocalDate day) {
        assertThat(new InboxPath(text, TODAY).day(null, MODIFIED).orElse(null)).isEqualTo(day);
    }

    @Test
    void aClockThatWasNeverSetGivesToday() {
        assertThat(new InboxPath("a.wav", TODAY).day(null, LocalDate.of(1980, 1, 1)))
                .contains(TODAY);
    }

    @Test
    void anErasureTakesNoFileForAYearOrANamesake() {
        assertThat(Stream.of("Recordings 2026/Unknown Person.wav", "Year Ada 77012.wav", "Year Ada.wav", "MRN2026.wav"))
                .filteredOn(text -> new InboxPath(text, TODAY)
                        .mentions(patient("2026", "Year", "Ada").getDetails()))
                .containsExactly("Year Ada.wav", "MRN2026.wav");
    }

    @Property(seed = "1", tries = 300)
    void anyNameGivesFewCandidatesAndNoFutureDate(@ForAll("names") String name) {
        var path = new InboxPath(DroppedFile.refused(name, "Test").path(), TODAY);
        PatientDetails patient = guess(path);

        assertThat(path.site(patient)).isNotNull();
        assertThat(path.day(patient, null).filter(TODAY::isBefore)).isEmpty();
        assertThat(path.possibleNumbers()).hasSizeLessThanOrEqualTo(1200);
    }

    @Provide
    Arbitrary<String> names() {
        return Arbitraries.oneOf(
                Arbitraries.strings().ofMaxLength(3000),
                Arbitraries.of("29", "2", "Feb", "MAİ", "13918", "2024", "31", "-", ".", " ", "/", "$")
                        .list()
                        .ofMaxSize(12)
                        .map(words -> String.join("", words)),
                Arbitraries.strings().withChars("0123926-_./ aA").ofMaxLength(3000));
    }
}
