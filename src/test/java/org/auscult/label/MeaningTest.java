package org.auscult.label;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.auscult.learn.model.OlderBundles;
import org.auscult.learn.model.Task;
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
    void classesOfTheFirstReleaseKeepItsRules() {
        assertThat(OlderBundles.meanings(Task.LUNG_DISEASE, List.of("control", "healthy")))
                .containsEntry("control", Meaning.of("control", Meaning.Kind.DIAGNOSIS))
                .containsEntry("healthy", Meaning.of("healthy", Meaning.Kind.NORMAL));
    }
}
