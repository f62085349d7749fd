package org.auscult.corpus.vocabulary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SoundDescriptionTest {

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Expiratory wheezing                  # wheeze
            end-exp. wheeze, RLL                 # wheeze
            Rhonchi                              # wheeze
            bibasilar fine creps                 # crackle
            non-musical crackles                 # crackle
            no crackles but wheeze               # wheeze
            wheeze without crackles              # wheeze
            wheeze (no crackles)                 # wheeze
            wheeze, crackles absent              # wheeze
            wheeze absent crackles present       # crackle
            wheeze: no crackles: yes             # crackle
            wheeze (-), crackles (+)             # crackle
            no wheeze, fine crackles             # crackle
            No wheeze. Crackles at both bases.   # crackle
            no inspiratory wheeze; exp wheeze    # wheeze
            abnormal: wheeze                     # wheeze
            wheezes & rales                      # crackle wheeze
            Wheeze/Crackle                       # crackle wheeze
            both                                 # crackle wheeze
            """)
    void affirmedSoundsArePresent(String text, String sounds) {
        SoundDescription heard = SoundDescription.of(text);

        assertThat(heard.present()).containsExactlyInAnyOrder(sounds.split(" "));
        assertThat(heard.understood()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "none",
                "Normal breath sounds",
                "clear",
                "NAD",
                "vesicular, no added sounds",
                "wheeze absent",
                "wheeze-free",
                "NoWheeze",
                "no_wheeze",
                "non-wheezing",
                "free of wheeze",
                "absence of crackles",
                "negative for wheezes",
                "wheeze not heard",
                "wheeze=0",
                "wheeze -ve",
                "wheeze resolved",
                "w/o crackles",
                "no wheeze/crackles",
                "no wheezes, rales, or rhonchi",
                "neither wheeze nor crackles",
                "wheeze and crackles absent",
                "kein Stridor"
            })
    void denialsAndNormalBreathingAreNegative(String text) {
        assertThat(SoundDescription.of(text).isNegative()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "Giemen",
                "whezze",
                "abnormal",
                "not normal",
                "no breath sounds",
                "breath sounds absent",
                "no cough",
                "wheeze?",
                "possible crackles",
                "r/o wheeze",
                "wheeze or crackles",
                "no wheeze and crackles",
                "wheeze, absent",
                "normal apart from a whistle",
                "diminished breath sounds",
                "expiratory"
            })
    void anythingElseIsNeitherASoundNorNormal(String text) {
        SoundDescription heard = SoundDescription.of(text);

        assertThat(heard.present()).isEmpty();
        assertThat(heard.isNegative()).isFalse();
    }

    @Test
    void aSoundAmongUnknownWordsIsPresentThoughTheTextIsNotUnderstood() {
        SoundDescription heard = SoundDescription.of("wheeze 3 (second listener)");

        assertThat(heard.present()).containsExactly("wheeze");
        assertThat(heard.understood()).isFalse();
    }

    @Property(seed = "5", tries = 1000)
    void aTextWithAnUnknownWordIsNeverNegative(@ForAll("phrases") List<String> words) {
        assertThat(SoundDescription.of(String.join(" ", words) + " zzz").isNegative())
                .isFalse();
    }

    @Provide
    Arbitrary<List<String>> phrases() {
        return Arbitraries.of("no", "wheeze", "normal", "absent", ",", "or", "but", "-", ":", "(", "non", "none")
                .list()
                .ofMaxSize(6);
    }
}
