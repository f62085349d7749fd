package org.auscult.sound.feature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.auscult.sound.Signals;
import org.auscult.sound.Sound;
import org.auscult.sound.decode.Decoder;
import org.auscult.sound.lanes.Lanes;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FeatureTest {

    private static final Path REFERENCE = Path.of("src/test/resources/reference");
    private static final FeatureSettings SPEECH = new FeatureSettings(8000, 512, 128, 40, 20);
    private static final int NPY_HEADER = 128;

    @ParameterizedTest
    @CsvSource({
        "SPECTROGRAM, 22050, 2048, 512, 128, 40, 0.001",
        "LOG_MEL,     22050, 2048, 512, 128, 40, 0.01",
        "MFCC,        22050, 2048, 512, 128, 40, 0.01",
        "CHROMA,      22050, 2048, 512, 128, 40, 0.001",
        "MFCC,         4000,  256,  64,  64, 13, 0.01",
        "MFCC_STACK,   4000,  256,  64,  64, 13, 0.05"
    })
    void agreesWithLibrosa(Feature feature, int rate, int fft, int hop, int bands, int count, float tolerance)
            throws Exception {
        Sound sweep =
                Decoder.decode(REFERENCE.resolve("sweep-" + rate + ".wav")).sound();

        FeatureMap map = feature.extractor(new FeatureSettings(rate, fft, hop, bands, count))
                .extract(sweep);

        float[] expected = floats(REFERENCE.resolve("sweep-" + rate + "." + feature.slug() + ".npy"));
        assertThat(map.values()).containsExactly(expected, within(tolerance));
    }

    @Test
    void writesTheSameFileAsNumPy(@TempDir Path folder) throws Exception {
        Path reference = REFERENCE.resolve("sweep-4000.mfcc.npy");
        float[] values = floats(reference);

        Npy.write(folder.resolve("copy.npy"), values, 13, values.length / 13);

        assertThat(folder.resolve("copy.npy")).hasSameBinaryContentAs(reference);
    }

    @Test
    void putsAToneInTheBandThatEachScalePredicts() {
        Sound tone = Signals.tone(1000, 1, 8000);
        double erb = (erbNumber(1000) - erbNumber(10)) / (erbNumber(4000) - erbNumber(10)) * 40;
        double improved = Math.log10(1 + 1000 / 100.0) / Math.log10(1 + 4000 / 100.0) * 41 - 1;

        assertThat(Signals.strongest(Lanes.transposed(Cepstrum.gammatone(SPEECH).levels(tone))[30]))
                .isEqualTo(Math.round(erb));
        assertThat(Signals.strongest(
                        Lanes.transposed(Cepstrum.improvedMel(SPEECH).levels(tone))[30]))
                .isEqualTo(Math.round(improved));
    }

    @ParameterizedTest
    @EnumSource(names = {"GFCC", "IMFCC"})
    void showsGainInTheFirstCoefficientAlone(Feature feature) {
        Sound sound = Synthesizer.wheezing(3, 1);

        FeatureMap quiet = feature.extractor(SPEECH).extract(sound);
        FeatureMap loud = feature.extractor(SPEECH).extract(sound.amplified(10));

        assertThat(loud.at(0, 0, 50) - quiet.at(0, 0, 50)).isCloseTo((float) (20 * Math.sqrt(40)), within(0.01f));
        assertThat(loud.at(0, 5, 50)).isCloseTo(quiet.at(0, 5, 50), within(0.01f));
    }

    @Test
    void showsAClickMoreSharplyInShortWindows() {
        Sound breathing = Synthesizer.breathing(4, 1).resampled(4000);
        breathing.samples()[100 * 64] += 0.3f;

        FeatureMap map = Feature.CONTRASTS
                .extractor(new FeatureSettings(4000, 256, 64, 48, 1))
                .extract(breathing);

        assertThat(map.at(2, 30, 100)).isGreaterThan(map.at(1, 30, 100));
        assertThat(map.at(2, 30, 100) - map.at(2, 30, 101)).isGreaterThan(map.at(1, 30, 100) - map.at(1, 30, 101) + 6);
    }

    @ParameterizedTest
    @EnumSource
    void staysFiniteForASingleSilentSample(Feature feature) {
        FeatureMap map =
                feature.extractor(new FeatureSettings(2000, 2048, 512, 128, 40)).extract(new Sound(new float[1], 2000));

        assertThat(map.frames()).isEqualTo(1);
        assertThat(map.values()).doesNotContain(Float.NaN, Float.NEGATIVE_INFINITY, Float.POSITIVE_INFINITY);
    }

    @Test
    void resizesByInterpolation() {
        assertThat(new FeatureMap(1, 1, 4, new float[] {0, 2, 4, 6}).resized(2).values())
                .containsExactly(1, 5, 1, 5);
    }

    private static double erbNumber(double hertz) {
        return 21.4 * Math.log10(1 + 4.37 * hertz / 1000);
    }

    private static float[] floats(Path npy) throws Exception {
        byte[] bytes = Files.readAllBytes(npy);
        float[] values = new float[(bytes.length - NPY_HEADER) / Float.BYTES];
        ByteBuffer.wrap(Arrays.copyOfRange(bytes, NPY_HEADER, bytes.length))
                .order(ByteOrder.LITTLE_ENDIAN)
                .asFloatBuffer()
                .get(values);
        return values;
    }
}
