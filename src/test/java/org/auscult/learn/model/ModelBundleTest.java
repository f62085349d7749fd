package org.auscult.learn.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.auscult.learn.analysis.Analyzer;
import org.auscult.learn.analysis.TaskResult;
import org.auscult.sound.Sound;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelBundleTest {

    private final ModelBundle starter = StarterModels.of(Task.LUNG_DISEASE).orElseThrow();

    @Test
    void writesAgainWhatItRead() throws Exception {
        ModelBundle written =
                ModelBundle.read(ModelBundle.of(starter.model(), starter.card()).toBytes());
        Map<String, byte[]> again =
                Archive.unpack(ModelBundle.of(written.model(), written.card()).toBytes());

        Archive.unpack(written.toBytes())
                .forEach((name, content) -> assertThat(again.get(name)).as(name).isEqualTo(content));
    }

    @Test
    void aBundleOfFormatOneKeepsItsAnswersInThePresentFormat() throws Exception {
        ModelBundle first = ModelBundle.read(Files.readAllBytes(Path.of("src/test/releases/0.1.0/model.auscult")));
        ModelBundle second =
                ModelBundle.read(ModelBundle.of(first.model(), first.card()).toBytes());

        assertThat(manifestOf(first)).contains("\"format\":1").doesNotContain("preprocessing");
        assertThat(manifestOf(second))
                .contains(
                        "\"format\":3",
                        "\"preprocessing\":\"none\"",
                        "\"healthy\":{\"kind\":\"normal\"",
                        "{\"name\":\"1.weight\",\"shape\":[");
        assertThat(second.reliability()).isEqualTo(first.reliability());
        try (Ensemble before = Ensemble.load(first);
                Ensemble after = Ensemble.load(second)) {
            Sound sound = Synthesizer.wheezing(6, 1).resampled(before.rate());
            assertThat(after.predict(sound, Map.of()).probabilities())
                    .isEqualTo(before.predict(sound, Map.of()).probabilities());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "name":"1.weight"         | "name":"1.other"          | are not those of the network
            "1.weight","shape":[      | "1.weight","shape":[2,    | does not hold the tensors
            "meanings":{"asthma"      | "meanings":{"other"       | not those of the classes
            """)
    void checksTheTensorsAndMeaningsThatItLists(String part, String replacement, String cause) throws Exception {
        assertRefused(changed(ModelBundle.of(starter.model(), starter.card()), part, replacement), cause);
    }

    @ParameterizedTest
    @CsvSource({"heart, murmur, 0.416906", "lung-findings, crackle, 0.070228", "lung-quality, usable, 0.999978"})
    void aStarterOfFormatTwoGivesTheProbabilitiesThatItGave(String name, String className, double then)
            throws Exception {
        Path release = Path.of("src/test/releases/0.2.0");
        ModelBundle bundle = ModelBundle.read(Files.readAllBytes(release.resolve("starters/" + name + ".auscult")));

        Ensemble.verify(bundle);
        try (Ensemble model = Ensemble.load(
                ModelBundle.read(ModelBundle.of(bundle.model(), bundle.card()).toBytes()))) {
            TaskResult now = Analyzer.analyze(release.resolve("sound.wav"), "", List.of(model))
                    .results()
                    .get(bundle.task().slug());
            assertThat(now.probabilities().get(className)).isCloseTo(then, within(1e-4));
            assertThat(now.murmurTiming()).isNull();
        }
    }

    @Test
    void refusesAFileThatIsNoBundleCutShortOrChanged() {
        byte[] changed = starter.toBytes();
        changed[changed.length / 2] ^= 1;

        assertRefused("some text".getBytes(UTF_8), "not a model bundle");
        assertRefused(Arrays.copyOf(starter.toBytes(), changed.length / 2), "damaged");
        assertRefused(changed, "damaged");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "format":3      | "format":4              | needs a newer Auscult
            "calibration"   | "other"                 | calibration' is missing
            "lung-disease"  | "liver"                 | no known Task
            "wall-ensemble" | "java.lang.Runtime"     | no recipe
            "width":        | "width":0.07,"earlier": | network of another size
            "rate":4000     | "rate":-1               | The rate must be
            """)
    void namesWhatIsWrongWithTheManifest(String part, String replacement, String cause) throws Exception {
        assertRefused(changed(starter, part, replacement), cause);
    }

    private static byte[] changed(ModelBundle bundle, String part, String replacement) throws Exception {
        Map<String, byte[]> entries = Archive.unpack(bundle.toBytes());
        entries.put("model.json", manifestOf(bundle).replace(part, replacement).getBytes(UTF_8));
        return Archive.pack(entries);
    }

    private static String manifestOf(ModelBundle bundle) throws Exception {
        return new String(Archive.unpack(bundle.toBytes()).get("model.json"), UTF_8);
    }

    private static void assertRefused(byte[] bytes, String cause) {
        assertThatThrownBy(() -> Ensemble.verify(ModelBundle.read(bytes)))
                .isInstanceOf(DamagedBundleException.class)
                .hasMessageContaining(cause);
    }
}
