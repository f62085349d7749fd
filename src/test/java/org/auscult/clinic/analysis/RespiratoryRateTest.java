package org.auscult.clinic.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.auscult.clinic.Examples;
import org.auscult.clinic.exam.Exam;
import org.auscult.sound.ChestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RespiratoryRateTest {
    private final Exam exam = Examples.exam("Rate");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            22          |    | 22
            20 22 25    |    | 22
            20 22 44    |    |
            11 22 23    |    |
            18 36       |    |
            20 22       | 24 | 21
            20 22       | 42 |
            44          | 22 |
            """)
    void givesOneRateUnlessASiteOrTheNotedRateContradictsIt(String sites, Double noted, Double expected) {
        List<RecordingAnalysis> analyses = Stream.of(sites.split(" "))
                .map(rate -> at(ChestSite.POSTERIOR_LEFT, Double.valueOf(rate)))
                .toList();

        assertThat(RespiratoryRate.of(analyses, noted)).isEqualTo(expected);
    }

    @Test
    void leavesTheTracheaOut() {
        assertThat(RespiratoryRate.ofExam(
                        exam, List.of(at(ChestSite.TRACHEA, 40.0), at(ChestSite.POSTERIOR_LEFT, 20.0))))
                .isEqualTo(20);
        assertThat(RespiratoryRate.ofExam(exam, List.of(at(ChestSite.TRACHEA, 40.0))))
                .isNull();
    }

    private RecordingAnalysis at(ChestSite site, Double rate) {
        return Examples.analysed(exam, site, Examples.measuredLungs(rate, 0.0));
    }
}
