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

    @Benchmark
    public FeatureMap mfcc() {
        return mfcc.extract(halved);
    }
}
