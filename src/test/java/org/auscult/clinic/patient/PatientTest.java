package org.auscult.clinic.patient;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.ZoneId;
import org.auscult.clinic.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PatientTest {

    private static final LocalDate BORN = LocalDate.of(1960, 3, 4);

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {
                "Müller, muller",
                "ØSTERGÅRD, ostergard",
                "Łukasz, lukasz",
                "Strauß, strauss",
                "O’Brien, obrien",
                "İpek Yıldız, ipek yildiz",
                "Nguyễn-Đức, nguyen duc",
                "ΟΔΥΣΣΕΎΣ, οδυσσευσ",
                "100%_, 100"
            })
    void searchIgnoresCaseAndAccents(String typed, String folded) {
        assertThat(Folding.fold(typed)).isEqualTo(folded);
    }

    @ParameterizedTest
    @CsvSource({
        "Testér, Anna, 1960-03-04, true",
        "Anna, Tester, 1960-03-04, true",
        "Testor, Ana, 1960-03-04, true",
        "Tester, Anna Maria, 1960-03-04, true",
        "Tester, Anna, 1960-04-03, true",
        "Tester, Anna, 1961-03-04, true",
        "Tester, Anna, 1985-07-09, false",
        "Tester, Benedikt, 1960-03-04, false"
    })
    void tellsALikelyDuplicateFromANamesakeOrATwin(String family, String given, LocalDate born, boolean likely) {
        assertThat(DuplicateCheck.isLikely(
                        details("Tester", "Anna", BORN), PatientDetails.of("TEST-2", family, given, born, null)))
                .isEqualTo(likely);
    }

    @Test
    void detailsAreTidiedAndChecked() {
        assertThat(details(" Tester\0 ", null, BORN).name()).isEqualTo("Tester");
        assertThatThrownBy(() -> details(" ", "Anna", BORN)).hasMessage("The family name is missing.");
        assertThatThrownBy(() -> details(
                        "Tester", "Anna", LocalDate.now(ZoneId.systemDefault()).plusDays(2)))
                .hasMessageContaining("future");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "N-20 01\u200B",
                "\u200FN-20 01",
                "N-20 01\u00A0",
                "N-20\u00A001",
                "N\u201120\u202F 01",
                "\uFEFFN-2\u00AD0 0\u20601\uFE0F",
                "N-20 \u202E01\u3164"
            })
    void aRecordNumberIsWhatCanBeSeenOfIt(String typed) {
        assertThat(PatientDetails.of(typed, "Tester", null, BORN, null).mrn()).isEqualTo("N-20 01");
    }

    @Test
    void anInvisibleNameIsMissingAndAJoinerInAVisibleOneStays() {
        assertThatThrownBy(() -> details("\u200B\u00A0", "Anna", BORN)).hasMessage("The family name is missing.");
        assertThat(details("علی\u200Cزاده", null, BORN).name()).isEqualTo("علی\u200Cزاده");
    }

    @Test
    void aNumberWithOtherPunctuationIsALikelyDuplicate() {
        assertThat(DuplicateCheck.isLikely(
                        PatientDetails.of("test 1", "Other", null, BORN.plusYears(9), null),
                        details("Tester", "Anna", BORN)))
                .isTrue();
    }

    @Test
    void anInfantsAgeIsInMonths() {
        assertThat(details("Tester", "", BORN).ageOn(BORN.plusMonths(23))).isEqualTo("23 months");
        assertThat(details("Tester", "", BORN).ageOn(BORN.plusMonths(24))).isEqualTo("2 years");
        assertThat(details("Tester", "", BORN).ageOn(BORN.minusDays(40))).isEqualTo("unknown");
    }

    @Test
    void aCorrectionOfAnOldCopyIsRefused() {
        var patient = new Patient(Examples.CLINIC, details("Tester", "Anna", BORN));
        patient.correct(details("Tester", "Anne", BORN), 0);

        assertThatThrownBy(() -> patient.correct(details("Tester", "Hanna", BORN), 0))
                .hasMessageContaining("Someone else");
        assertThat(patient.getDetails().givenName()).isEqualTo("Anne");
    }

    private static PatientDetails details(String family, String given, LocalDate born) {
        return PatientDetails.of("TEST-1", family, given, born, null);
    }
}
