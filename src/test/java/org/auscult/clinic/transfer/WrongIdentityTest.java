package org.auscult.clinic.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.auscult.clinic.patient.PatientDetails;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WrongIdentityTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Mrs Long (n-2001) has a long expiration | Mrs [patient] ([patient]) has a long expiration
            O'BRIEN's cough, says Müller            | [patient]'s cough, says [patient]
            Anna, N-20011, call 0171 5550123        | Anna, N-20011, call 0171 5550123
            SpO2 88 and 王小明咳嗽                    | SpO2 88 and [patient]咳嗽
            """)
    void onlyWhatNamesTheWrongPatientIsTakenOut(String typed, String moved) {
        var identity = new WrongIdentity(
                List.of(
                        patient("N-2001", "Long-O'Brien", "Anna"),
                        patient("88", "Muller", ""),
                        patient("88", "王", "小明")),
                patient("N-2002", "Right", "Anna"));

        assertThat(identity.removeFrom(typed)).isEqualTo(moved);
    }

    private static PatientDetails patient(String mrn, String familyName, String givenName) {
        return PatientDetails.of(mrn, familyName, givenName, LocalDate.of(1960, 3, 4), null);
    }
}
