package org.auscult.clinic.question;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.StringLength;
import org.auscult.clinic.patient.Contact;
import org.auscult.clinic.patient.PatientDetails;
import org.auscult.clinic.patient.Sex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RedactionTest {
    private static final LocalDate BORN = LocalDate.of(1960, 3, 4);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        Lovelace      | Does LOVELACE wheeze?           | Does [patient] wheeze?
        Müller        | Muller, mueller or müller       | [patient], [patient] or [patient]
        Mueller       | Müller or Muller                | [patient] or [patient]
        Rößler        | Roessler                        | [patient]
        Müller        | Müller's and Müllers cough      | [patient]'s and [patient] cough
        Garcia-Lopez  | Mrs Lopez, GarciaLopez          | Mrs [patient], [patient]
        O'Brien       | Brien, OBrien, O sign           | [patient], [patient], O sign
        Иванов        | ИВАНОВ кашляет                  | [patient] кашляет
        山田          | 山田さんの咳                    | [patient]さんの咳
        高            | 高先生高烧                      | [patient]先生高烧
        Ada (.*       | Crackles (.*                    | Crackles (.*
        Patient       | Ask Patient                     | Ask [patient]
        Doe           | What to do for Doe?             | What to do for [patient]?
        Rale          | Rales heard, and a protest      | Rales heard, and a protest
        Long          | Long expiration, for a long time| [patient] expiration, for a long time
        Rose          | Rose still wheezes. Fever rose  | [patient] still wheezes. Fever rose
        Schneider     | Schnieder, schneder, Schneiderr | [patient], [patient], [patient]
        Kahn          | Is Khan better?                 | Is [patient] better?
        Lang          | Long expiration, says Mrs Long  | Long expiration, says Mrs [patient]
        Couch         | Cough, and the patient cough    | Cough, and the patient cough
        Tim           | The same time, no tin           | The same time, no tin
        Kowalska      | u Kowalskiej, z kowalską        | u [patient], z [patient]
        Kowalski      | Kowalskiego, Kowalskim, Kowalscy| [patient], [patient], [patient]
        Nowak         | Nowakowi, z Nowakiem            | [patient], z [patient]
        Marek Paweł   | Marka, Markiem, Pawłowi         | [patient], [patient], [patient]
        Ewa Agnieszka | Ewy, Ewie, Agnieszce            | [patient], [patient], [patient]
        Иванова       | у Ивановой, Иванову кашель      | у [patient], [patient] кашель
        Толстой Лев   | Толстого Льва, с Толстым        | [patient] [patient], с [patient]
        Анна Павел    | анне, Анной, Павлом             | [patient], [patient], [patient]
        محمد          | لمحمد وبمحمد سعال               | [patient] [patient] سعال
        الحسن         | للحسن والحسن حسن                | [patient] [patient] [patient]
        כהן           | לכהן יש שיעול                   | [patient] יש שיעול
        Mikkola       | Mikkolalle                      | [patient]
        Long          | Long has a cough. Ask Long      | [patient] has a cough. Ask [patient]
        Long          | long is ill, see mrs long       | [patient] is ill, see mrs [patient]
        White         | is white's sputum white?        | is [patient]'s sputum white?
        White         | about ingrid white              | about [patient] [patient]
        """)
    void masksNamesInAnySpellingButNoOrdinaryWord(String familyName, String typed, String shown) {
        assertMasks(patient("TEST-1", familyName), typed, shown);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        TEST-1     | See test-1, test1 or TEST 1, not TEST-12 | See [patient], [patient] or [patient], not TEST-12
        A-0012345  | A0012345, 12345 and A 001 2345           | [patient], [patient] and [patient]
        12-34      | 1234 or 12/34                            | [patient] or [patient]
        92         | SpO2 92, record 92, #92                  | SpO2 92, record [patient], #[patient]
        (.*        | Any (.* text                             | Any [patient] text
        """)
    void masksTheNumberWithAnyPunctuation(String mrn, String typed, String shown) {
        assertMasks(patient(mrn, "Lovelace"), typed, shown);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1960-03-04",
                "4.3.1960",
                "04/03/60",
                "3/4/1960",
                "4 March 1960",
                "4th of Mar 1960",
                "March 4, 1960",
                "04MAR1960",
                "19600304",
                "4. März 1960",
                "4. Maerz 1960",
                "4 марта 1960",
                "4-го марта 1960",
                "4 marca 1960",
                "4 de marzo de 1960",
                "4.III.1960",
                "1960. március 4",
                "٤ مارس ١٩٦٠"
            })
    void masksTheBirthDate(String date) {
        assertMasks(
                patient("TEST-1", "Lovelace"),
                "Born " + date + ", seen 14.3.1960, 4 April 1960 and 4.3.2026",
                "Born [birth date], seen 14.3.1960, 4 April 1960 and 4.3.2026");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "+49 171 2345678",
                "0171/2345678",
                "(212) 555-0142",
                "555-0142",
                "06 12 34 56 78",
                "06.12.34.56.78",
                "601 234 567",
                "8 (912) 345-67-89",
                "9876543210",
                "٠٥٠١٢٣٤٥٦٧"
            })
    void masksAnyPhoneNumberAndAddress(String phone) {
        assertMasks(
                patient("TEST-1", "Lovelace"),
                "Call " + phone + ". Or write to mum@example.org.",
                "Call [number]. Or write to [e-mail].");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Pulse 110 120 130, SpO2 92 93 94 95, 120/80 37.5",
                "2026-12-30 1430, 30.12.2026 08:30, 2019-2023",
                "At 12.345-13.456 s, 100-2000 Hz, 500-1000 mg"
            })
    void keepsMeasurementsAndOtherDates(String text) {
        assertMasks(patient("TEST-1", "Lovelace"), text, text);
    }

    @Property(tries = 200, seed = "1")
    void leavesNoNameInAnyText(
            @ForAll @StringLength(max = 60) String before, @ForAll @StringLength(max = 60) String after) {
        assertThat(Redaction.of(before + " Lovelace " + after, List.of(patient("TEST-1", "Lovelace"))))
                .doesNotContain("Lovelace");
    }

    @Test
    void whatWasTypedBeforeACorrectionStaysMasked() {
        assertThat(Redaction.of(
                        "Lovelace, OLD-7, is Byron, NEW-8",
                        List.of(patient("OLD-7", "Lovelace"), patient("NEW-8", "Byron"))))
                .isEqualTo("[patient], [patient], is [patient], [patient]");
    }

    private static void assertMasks(PatientDetails patient, String typed, String shown) {
        assertThat(Redaction.of(typed, List.of(patient))).isEqualTo(shown);
        assertThat(Redaction.of(shown, List.of(patient))).as("masked again").isEqualTo(shown);
    }

    private static PatientDetails patient(String mrn, String familyName) {
        return PatientDetails.of(mrn, familyName, "Ingrid", BORN, Sex.FEMALE);
    }

    @Test
    void theGuardianAndEvenAShortPhoneNumberAreMasked() {
        List<Contact> contacts = List.of(Contact.of("44 71", "Amara Okafor"), Contact.of("", ""));

        assertThat(Redaction.withoutContacts("Mrs Okafor (ring 4471) says SpO2 was 91 after 44710 steps", contacts))
                .isEqualTo("Mrs [guardian] (ring [number]) says SpO2 was 91 after 44710 steps");
    }
}
