package org.auscult.clinic.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.auscult.sound.ChestSite;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SiteGuessTest {

    @ParameterizedTest
    @CsvSource({
        "101_1b1_Al_sc_Meditron.wav, ANTERIOR_LEFT",
        "107_2b3_Lr_mc_AKGC417L.wav, LATERAL_RIGHT",
        "107_2b3_Pr_mc_AKGC417L.wav, POSTERIOR_RIGHT",
        "122_2b1_Tc_mc_LittC2SE.flac, TRACHEA",
        "left back 2.m4a, POSTERIOR_LEFT",
        "RightAnterior.WAV, ANTERIOR_RIGHT",
        "breath sounds posterior-left.wav, POSTERIOR_LEFT",
        "2530_MV.wav, MITRAL",
        "cough-heavy.wav, COUGH",
        "breathing-deep.wav, BREATH",
        "counting-fast.wav, SPEECH",
        "New Recording 12.m4a,",
        "breath sounds.wav,",
        "left and right posterior.wav,",
        "posterior.wav,"
    })
    void guessesOnlyWhatTheNameTells(String name, ChestSite site) {
        assertThat(SiteGuess.from(name)).isEqualTo(Optional.ofNullable(site));
    }

    @ParameterizedTest
    @EnumSource
    void knowsEveryPositionByItsSlug(ChestSite site) {
        assertThat(SiteGuess.from(site.slug() + ".wav")).contains(site);
    }
}
