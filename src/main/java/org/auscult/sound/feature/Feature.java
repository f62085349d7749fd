package org.auscult.sound.feature;

import org.auscult.base.Slugs;
import org.auscult.sound.Filters;

/** The features that recipes and the {@code features} command choose from. Bundles store these names. */
public enum Feature {
    WAVEFORM,
    /** Magnitudes. */
    SPECTROGRAM,
    /** Power in decibels. */
    LOG_SPECTROGRAM,
    LOG_MEL,
    MFCC,
    /** The MFCC of a low-, a band- and a high-passed copy (Choi et al.). */
    MFCC_STACK,
    CHROMA,
    GFCC,
    IMFCC,
    /** Log-mel, GFCC and IMFCC as three channels (Lella and Pja). */
    CEPSTRAL_STACK,
    /** See {@link Contrasts}. */
    CONTRASTS,
    /** See {@link StandardisedSpectrogram}. */
    STANDARDISED_SPECTROGRAM,
    /** See {@link RiseAndCrest}. */
    RISE_AND_CREST,
    /** See {@link MfccWithSummary}. */
    MFCC_WITH_SUMMARY;

    public String slug() {
        return Slugs.of(this);
    }

    public Extractor extractor(FeatureSettings settings) {
        Stft stft = new Stft(settings.fft(), settings.hop());
        return switch (this) {
            case WAVEFORM ->
                sound -> new FeatureMap(
                        1, 1, sound.samples().length, sound.samples().clone());
            case SPECTROGRAM -> sound -> FeatureMap.of(magnitudes(stft.binPower(sound.samples())));
            case LOG_SPECTROGRAM -> sound -> FeatureMap.of(Decibels.of(stft.binPower(sound.samples())));
            case LOG_MEL -> levels(Cepstrum.mel(settings));
            case MFCC -> coefficients(Cepstrum.mel(settings));
            case MFCC_STACK -> mfccStack(Cepstrum.mel(settings));
            case CHROMA -> chroma(stft, FrequencyBands.pitchClasses(settings));
            case GFCC -> coefficients(Cepstrum.gammatone(settings));
            case IMFCC -> coefficients(Cepstrum.improvedMel(settings));
            case CEPSTRAL_STACK -> cepstralStack(settings);
            case CONTRASTS -> new Contrasts(settings);
            case STANDARDISED_SPECTROGRAM -> new StandardisedSpectrogram(settings);
            case RISE_AND_CREST -> new RiseAndCrest(settings);
            case MFCC_WITH_SUMMARY -> new MfccWithSummary(settings);
        };
    }

    private static Extractor levels(Cepstrum cepstrum) {
        return sound -> FeatureMap.of(cepstrum.levels(sound));
    }

    private static Extractor coefficients(Cepstrum cepstrum) {
        return sound -> FeatureMap.of(cepstrum.coefficients(sound));
    }

    private static Extractor mfccStack(Cepstrum mel) {
        return sound -> FeatureMap.of(
                mel.coefficients(Filters.lowPass(sound, 5, 200)),
                mel.coefficients(Filters.bandPass(sound, 5, 200, 1800)),
                mel.coefficients(Filters.highPass(sound, 5, 200)));
    }

    /** Channels must have equally many rows, so every coefficient is kept. */
    private static Extractor cepstralStack(FeatureSettings given) {
        var settings = new FeatureSettings(given.rate(), given.fft(), given.hop(), given.bands(), given.bands());
        Cepstrum mel = Cepstrum.mel(settings);
        Cepstrum gammatone = Cepstrum.gammatone(settings);
        Cepstrum improvedMel = Cepstrum.improvedMel(settings);
        return sound ->
                FeatureMap.of(mel.levels(sound), gammatone.coefficients(sound), improvedMel.coefficients(sound));
    }

    private static Extractor chroma(Stft stft, FilterBank pitchClasses) {
        return sound -> {
            float[][] chroma = stft.bandPower(sound.samples(), pitchClasses);
            for (int frame = 0; frame < chroma[0].length; frame++) {
                float strongest = Float.MIN_NORMAL;
                for (float[] note : chroma) {
                    strongest = Math.max(strongest, note[frame]);
                }
                for (float[] note : chroma) {
                    note[frame] /= strongest;
                }
            }
            return FeatureMap.of(chroma);
        };
    }

    private static float[][] magnitudes(float[][] power) {
        for (float[] bin : power) {
            for (int frame = 0; frame < bin.length; frame++) {
                bin[frame] = (float) Math.sqrt(bin[frame]);
            }
        }
        return power;
    }
}
