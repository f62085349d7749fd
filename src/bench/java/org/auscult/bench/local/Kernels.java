package org.auscult.bench.local;

import org.auscult.sound.Sound;
import org.auscult.sound.feature.Extractor;
import org.auscult.sound.feature.Feature;
import org.auscult.sound.feature.FeatureMap;
import org.auscult.sound.feature.Stft;
import org.auscult.sound.synthetic.Synthesizer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The inner loops of features, each on 20 s of sound. */
@State(Scope.Thread)
public class Kernels {

    private final Sound original = Synthesizer.wheezing(20, 1).resampled(44_100);
    private final Sound halved = original.resampled(FeaturesBenchmark.LIBROSA.rate());
    private final Stft stft = new Stft(FeaturesBenchmark.LIBROSA.fft(), FeaturesBenchmark.LIBROSA.hop());
    private final Extractor mfcc = Feature.MFCC.extractor(FeaturesBenchmark.LIBROSA);

    @Benchmark
    public Sound resampleTo22050() {
        return original.resampled(22_050);
    }

    @Benchmark
    public Sound resampleTo4000() {
        return original.resampled(4000);
    }

    @Benchmark
    public float[][] spectrogram() {
        return stft.power(halved.samples());
    }

    /** The same with JTransforms, one frame at a time. It shows what the project's own FFT gains. */
    @Benchmark
    public float[][] spectrogramByLibrary() {
        float[][] power = new float[stft.frames(halved.samples().length)][stft.bins()];
        float[] spectrum = new float[FeaturesBenchmark.LIBROSA.fft()];
        for (int frame = 0; frame < power.length; frame++) {
            stft.transform(halved.samples(), frame * FeaturesBenchmark.LIBROSA.hop(), spectrum);
            float[] bins = power[frame];
            bins[0] = spectrum[0] * spectrum[0];
            bins[bins.length - 1] = spectrum[1] * spectrum[1];
            for (int bin = 1; bin < bins.length - 1; bin++) {
                bins[bin] = spectrum[2 * bin] * spectrum[2 * bin] + spectrum[2 * bin + 1] * spectrum[2 * bin + 1];
            }
        }
        return power;
    }

    @Benchmark
    public FeatureMap mfcc() {
        return mfcc.extract(halved);
    }
}
