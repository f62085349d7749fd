package org.auscult.label;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.auscult.learn.TestClasses;
import org.auscult.learn.data.Target;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeaningTest {
    @ParameterizedTest
    @CsvSource({
        "control, NORMAL",
        "healthy-control, NORMAL",
        "no-diagnosis, NORMAL",
        "non-covid, NORMAL",
        "covid-negative, NORMAL",
        "not-healthy, DIAGNOSIS",
        "abnormal, DIAGNOSIS",
        "nodule, DIAGNOSIS",
        "non-specific-pneumonia, DIAGNOSIS",
        "uncontrolled-asthma, DIAGNOSIS",
        "wheeze, FINDING",
        "artifact, NEUTRAL",
        "not-known, NEUTRAL"
    })
    void readsAClassesKindFromItsName(String name, Meaning.Kind kind) {
        assertThat(Meaning.inferred(name, Meaning.Kind.DIAGNOSIS).kind()).isEqualTo(kind);
    }

    @Test
    void aCombinedClassStandsForEachOfItsParts() {
        assertThat(Meaning.inferred("both", Meaning.Kind.FINDING).terms()).containsExactly("crackle", "wheeze");
        assertThat(Meaning.inferred("asthma+copd", Meaning.Kind.DIAGNOSIS).terms())
                .containsExactly("asthma", "copd");
    }

    @Test
    void classesWithoutStoredMeaningsKeepTheFirstReleasesRules() {
        assertThat(TestClasses.of(Target.DIAGNOSIS, List.of("control", "copd")).normal())
                .isEmpty();
        assertThat(TestClasses.of(Target.DIAGNOSIS, List.of("copd", "healthy")).normal())
                .hasValue(1);
    }
}
