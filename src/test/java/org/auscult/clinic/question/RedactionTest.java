package org.auscult.clinic.question;

import static org.assertj.core.api.Assertions.assertThat;

import org.auscult.clinic.Examples;
import org.auscult.clinic.recording.Recording;
import org.auscult.sound.ChestSite;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The patient's given name is Test, and the record number TEST-1. */
class RedactionTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        Lovelace      | Does LOVELACE wheeze?     | Does [patient] wheeze?
        Lovelace      | See test-1, left base     | See [patient], left base
        Müller        | Muller, or müller         | [patient], or [patient]
        Garcia-Lopez  | Mrs Lopez                 | Mrs [patient]
        O'Brien       | Brien, O sign             | [patient], O sign
        Rale          | Rales and a protest       | Rales and a protest
        山田          | 山田さんの咳              | [patient]さんの咳
        Ada (.*       | Crackles (.*              | Crackles (.*
        """)
    void masksEachNameAndTheNumberAsWholeWords(String familyName, String typed, String shown) {
        var recording = new Recording(Examples.exam(familyName), Examples.audio(ChestSite.TRACHEA), Examples.STAMP);

        assertThat(Redaction.of(typed, recording)).isEqualTo(shown);
    }
}
