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
        "AR_001_sit_Aor.wav, AORTIC",
        "MR_002_sup_Mit.wav, MITRAL",
        "AS_003_sit_Pul.wav, PULMONIC",
        "N_089_sup_Tri.wav, TRICUSPID",
        "101_1b1_Ar_sc.wav, ANTERIOR_RIGHT",
        "12_Pr.wav, POSTERIOR_RIGHT",
        "lung PR 2.wav, POSTERIOR_RIGHT",
        "smith LUSB.wav, PULMONIC",
        "RUSB.wav, AORTIC",
        "left lower sternal border.wav, TRICUSPID",
        "apex.wav, MITRAL",
        "aortic stenosis at the apex.wav, MITRAL",
        "severe AR LLSB.wav, TRICUSPID",
        "RLL crackles.wav, POSTERIOR_RIGHT_LOWER",
        "LUL.wav, ANTERIOR_LEFT_UPPER",
        "LUL posterior.wav, POSTERIOR_LEFT_UPPER",
        "right middle lobe.wav, ANTERIOR_RIGHT_MIDDLE",
        "right base.wav, POSTERIOR_RIGHT_LOWER",
        "left upper back.m4a, POSTERIOR_LEFT_UPPER",
        "R ant mid zone.wav, ANTERIOR_RIGHT_MIDDLE",
        "RUL and RML.wav, ANTERIOR_RIGHT",
        "left posterior upper and lower.wav, POSTERIOR_LEFT",
        "left posterior lower respiratory infection.wav, POSTERIOR_LEFT",
        "right anterior mid-clavicular.wav, ANTERIOR_RIGHT",
        "left lateral lower.wav, LATERAL_LEFT",
        "L post.wav, POSTERIOR_LEFT",
        "left anterior post bronchodilator.wav, ANTERIOR_LEFT",
        "posterior left side no cough.wav, POSTERIOR_LEFT",
        "severe PR.m4a,",
        "AR_001.wav,",
        "heart left side.wav,",
        "heart left lateral.wav,",
        "left lung post bronchodilator.wav,",
        "left post op.wav,",
        "tos al despertar.m4a,",
        "Husten mit Auswurf.m4a,",
        "AV block.wav,",
        "TV in the background.wav,",
        "mitral regurgitation.wav,",
        "right lung apex.wav,",
        "left apex.wav,",
        "no cough.wav,",
        "left lateral decubitus.wav,",
        "RLL and LLL.wav,",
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
