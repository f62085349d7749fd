package org.auscult.sound.feature;

/**
 * A feature's sampling rate, frame size and number of bands.
 *
 * @param fft the length of a frame, in samples
 * @param hop the samples from one frame to the next
 * @param bands the number of mel or gammatone bands
 * @param coefficients the number of cepstral coefficients; there are never more than bands
 */
public record FeatureSettings(int rate, int fft, int hop, int bands, int coefficients) {

    public FeatureSettings {
        check("The rate", rate, 500, 384_000);
        check("The FFT length", fft, 16, 65_536);
        check("The hop", hop, 1, 65_536);
        check("The number of bands", bands, 1, 1024);
        check("The number of coefficients", coefficients, 1, 1024);
        if (fft % 2 != 0) {
            throw new IllegalArgumentException("The FFT length must be even, not " + fft);
        }
    }

    /** The same frames, in seconds, at another rate. */
    public FeatureSettings atRate(int newRate) {
        double ratio = (double) newRate / rate;
        return new FeatureSettings(
                newRate, 2 * (int) Math.round(fft * ratio / 2), (int) Math.round(hop * ratio), bands, coefficients);
    }

    int bins() {
        return fft / 2 + 1;
    }

    double hertz(int bin) {
        return (double) bin * rate / fft;
    }

    private static void check(String name, int value, int lowest, int highest) {
        if (value < lowest || value > highest) {
            throw new IllegalArgumentException(name + " must be from " + lowest + " to " + highest + ", not " + value);
        }
    }
}
