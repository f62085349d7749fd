package org.auscult.label;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.auscult.clinic.patient.Sex;
import org.junit.jupiter.api.Test;

class TermsTest {

    @Test
    void onlyAFindingIsAnOtherSound() {
        assertThat(Terms.name(Sex.OTHER)).isEqualTo("Other");
        assertThat(Terms.slug("other")).isEqualTo("Other");
        assertThat(Terms.name(Finding.OTHER)).isEqualTo("Other sound");
    }

    @Test
    void detailsFollowTheirFinding() {
        assertThat(Terms.findings(
                        Set.of(Finding.CRACKLE, Finding.WHEEZE, Finding.PLEURAL_RUB),
                        Set.of(
                                FindingDetail.CRACKLE_INSPIRATORY,
                                FindingDetail.WHEEZE_EXPIRATORY,
                                FindingDetail.CRACKLE_FINE)))
                .isEqualTo("Wheeze (expiratory), Crackles (fine, inspiratory), Pleural rub");
    }
}
