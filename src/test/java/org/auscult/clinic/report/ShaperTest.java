package org.auscult.clinic.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.lang.UScript;
import com.ibm.icu.lang.UScript.ScriptUsage;
import com.ibm.icu.text.UnicodeSet;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.StringLength;
import org.auscult.clinic.report.ShapingFont.Cluster;
import org.auscult.clinic.report.ShapingFont.Glyph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShaperTest {

    @Test
    void everyScriptInModernUseHasAFont() {
        var modern = EnumSet.of(ScriptUsage.RECOMMENDED, ScriptUsage.LIMITED_USE);

        assertThat(new UnicodeSet("[:Letter:]")
                        .codePointStream()
                        .map(UScript::getScript)
                        .distinct())
                .filteredOn(script -> modern.contains(UScript.getUsage(script)))
                .hasSizeGreaterThan(60)
                .allSatisfy(script -> assertThat(Shaper.firstUnprintableIn(UScript.getSampleString(script)))
                        .as(UScript.getName(script))
                        .isEmpty());
    }

    @ParameterizedTest
    @CsvSource({"क, कि", "ক, কি", "க, கெ", "ක, කෙ", "ក, កេ", "က, ကေ", "ꦏ, ꦏꦺ", "ᬓ, ᬓᬾ"})
    void aVowelThatIsTypedAfterItsConsonantIsDrawnBeforeIt(String consonant, String syllable) {
        assertThat(glyphsOf(syllable)).hasSize(2).endsWith(glyphsOf(consonant).getFirst());
    }

    @ParameterizedTest
    @ValueSource(strings = {"پ", "گ", "ٹ", "ھ", "ߞ", "𞤤"})
    void lettersAreJoined(String letter) {
        assertThat(glyphsOf(letter.repeat(3)))
                .isNotEqualTo(Collections.nCopies(3, glyphsOf(letter)).stream()
                        .flatMap(List::stream)
                        .toList());
    }

    @Property(tries = 200, seed = "26")
    void noLetterOfATextThatCanBeSignedIsLostOrRepeated(
            @ForAll @StringLength(max = 10) @CharRange(from = '\u0590', to = '\u17FF') @CharRange(from = ' ', to = '9')
                    String typed) {
        String text = typed.codePoints()
                .mapToObj(Character::toString)
                .filter(letter -> Shaper.firstUnprintableIn(letter).isEmpty())
                .collect(Collectors.joining());
        Assume.that(Shaper.firstUnprintableIn(text).isEmpty());

        String drawn =
                Shaper.clusters(text, false, false).stream().map(Cluster::text).collect(Collectors.joining());

        assertThat(drawn.chars().sorted().toArray())
                .isEqualTo(text.chars().sorted().toArray());
    }

    private static List<Integer> glyphsOf(String text) {
        return Shaper.clusters(text, false, false).stream()
                .flatMap(cluster -> cluster.glyphs().stream())
                .map(Glyph::id)
                .toList();
    }
}
