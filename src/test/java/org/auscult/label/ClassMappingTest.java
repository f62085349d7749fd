package org.auscult.label;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ClassMappingTest {
    @Test
    void everyWordForNothingWrongIsTheFirstNormalClass() {
        ClassMapping mapping = ClassMapping.to(List.of("asthma", "healthy", "normal"));

        assertThat(Stream.of("control", "normal", "asthma", "copd").map(mapping::classOf))
                .containsExactly("healthy", "healthy", "asthma", "copd");
    }

    @Test
    void anExamWithoutADiagnosisIsHealthyOnlyIfItIsRenamed() {
        ClassMapping mapping = ClassMapping.to(List.of("asthma", "healthy"));

        assertThat(mapping.classOf(ClassMapping.NO_DIAGNOSIS)).isEqualTo(ClassMapping.NO_DIAGNOSIS);
        assertThat(new ClassMapping(mapping.known(), Map.of(ClassMapping.NO_DIAGNOSIS, "normal"))
                        .classOf(ClassMapping.NO_DIAGNOSIS))
                .isEqualTo("healthy");
    }
}
