package org.auscult.corpus.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void unicodeIsReadByItsMark(String encoding) throws Exception {
        String text = "file;label\na;Größe, créée, sibilação, Łódź, 男 – 5 €\n";

        assertThat(TextFile.of("t", ("\uFEFF" + text).getBytes(Charset.forName(encoding)))
                        .text())
                .isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1250,Łódź",
        "windows-1250,Dvořák",
        "windows-1254,Şahin",
        "GBK,男",
        "windows-1251,ж",
        "windows-1252,Größe",
        "windows-1251,б",
        "windows-1251,хрипы",
        "GBK,哮喘",
        "Shift_JIS,ゼンソク",
        "EUC-KR,천식",
        "ISO-8859-1,rÃ¢le é"
    })
    void codePagesAndMixturesAreRefusedNotGarbled(String encoding, String word) {
        byte[] bytes = ("label\n" + word).getBytes(Charset.forName(encoding));

        assertThatThrownBy(() -> TextFile.of("t", bytes))
                .hasMessageStartingWith("t, line 2: this is not text, or its encoding is unknown; save it as UTF-8");
    }
}
