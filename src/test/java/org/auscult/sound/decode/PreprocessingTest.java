package org.auscult.sound.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Named.named;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.auscult.sound.Gapless;
import org.auscult.sound.Signals;
import org.auscult.sound.Sound;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PreprocessingTest {

    private static final int RATE = 8000;
    private static final int SECONDS = 6;
    private static final Sound BREATHING =
            Synthesizer.breathing(SECONDS, 1).resampled(RATE).atLevel(0.01);
    private static final Sound HEARTBEAT = signal(
                    t -> 0.05 * pulse(t, 0.25, 0.02) * sine(55, t) + 0.03 * pulse(t, 0.55, 0.015) * sine(80, t))
            .plus(hiss(0.0005));

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(doubles = {0.005, -0.03, 0.2})
    void anOffsetChangesNoSampleEvenAtTheEnds(double offset) throws Exception {
        double wholeSteps = Math.round(offset * 32768) / 32768.0;

        DecodedAudio shifted = decode(BREATHING.plus(signal(t -> wholeSteps)));

        assertThat(largestDifference(shifted.sound(), decode(BREATHING).sound()))
                .isLessThan(2e-5);
        assertThat(shifted.warnings()).isEmpty();
    }

    @Test
    void keepsAClickInSilenceWithOrWithoutAnOffset() throws Exception {
        for (double offset : new double[] {0, 0.125}) {
            Sound click = signal(time -> offset + (time >= 2 && time < 2.004 ? 0.5 : 0));

            float[] samples = decode(click).sound().samples();

            assertThat(samples[2 * 4000 + 8]).isCloseTo(0.5f, within(0.03f));
            assertThat(samples[4000]).isZero();
        }
    }

    @Test
    void removesADriftTenTimesAsLargeAsTheSound() throws Exception {
        Sound drifting = decode(BREATHING.plus(signal(t -> 0.1 * sine(0.2, t + 1) + 0.02 * t)))
                .sound();

        assertThat(largestDifference(drifting, decode(BREATHING).sound())).isLessThan(5e-4);
    }

    @ParameterizedTest
    @ValueSource(ints = {15, 25, 200})
    void keepsTheLevelAndPhaseOfSoundAcrossWindows(int hertz) throws Exception {
        Sound tone = Signals.tone(hertz, 35, 4000);

        Sound decoded = decode(tone).sound();

        assertThat(decoded.samples()).hasSameSizeAs(tone.samples());
        assertThat(largestDifference(decoded.excerpt(2000, 34 * 4000), tone.excerpt(2000, 34 * 4000)))
                .isLessThan(0.003);
    }

    @Test
    void findsTheSameSilenceWhetherTheOffsetCameBeforeOrAfterIt() throws Exception {
        Sound offset = signal(t -> 0.125);
        Sound plain = decode(withGap(BREATHING)).sound();

        for (Sound sound : new Sound[] {
            withGap(BREATHING).plus(offset),
            withGap(BREATHING.plus(offset)),
            withGap(BREATHING.plus(offset)).plus(offset)
        }) {
            DecodedAudio audio = decode(sound);
            assertThat(largestDifference(audio.sound(), plain)).isLessThan(2e-5);
            assertThat(Arrays.copyOfRange(audio.sound().samples(), 8020, 11_980))
                    .containsOnly(0);
            assertThat(audio.clippedShare()).isLessThan(0.001);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.2})
    void measuresClippingOnBothSidesAndDoesNotTakeItForSilence(double offset) throws Exception {
        DecodedAudio audio = decode(signal(t -> offset + Math.clamp(sine(10, t), -0.5, 0.5)));

        assertThat(audio.clippedShare()).isCloseTo(2 / 3.0, within(0.01));
        assertThat(Gapless.of(audio.sound()).gaps()).isEmpty();
    }

    static Stream<Named<Sound>> channelsWithoutSound() {
        Sound hum = signal(t -> 0.3 * sine(50, t) + 0.1 * sine(150, t));
        Sound ecg = signal(t -> 0.5 * pulse(t, 0.2, 0.008) + 0.12 * pulse(t, 0.45, 0.04));
        return Stream.of(
                named("dead", signal(t -> 0)),
                named("stuck", signal(t -> 0.4)),
                named("hiss", hiss(0.03)),
                named("hum", hum),
                named("hum and hiss", hum.plus(hiss(0.002))),
                named("ECG", ecg),
                named("ECG with hum and hiss", ecg.plus(hum.amplified(0.1)).plus(hiss(0.005))));
    }

    @ParameterizedTest
    @MethodSource("channelsWithoutSound")
    void usesTheChannelWithSoundWhereverItIs(Sound other) throws Exception {
        for (Sound sound : new Sound[] {BREATHING, HEARTBEAT}) {
            assertUses(1, sound, other);
            assertUses(2, other, sound);
            assertUses(3, other, other, sound, other);
        }
    }

    @Test
    void usesTheLouderOfTwoCopiesUnlessItIsClipped() throws Exception {
        assertUses(1, BREATHING, BREATHING.amplified(-1));
        assertUses(1, BREATHING, BREATHING.amplified(-0.95).plus(hiss(0.0002)));
        assertUses(2, BREATHING.amplified(0.3), BREATHING);
        assertUses(2, BREATHING.amplified(200), BREATHING.amplified(10));
    }

    @Test
    void identicalChannelsAreMono() throws Exception {
        DecodedAudio audio = decode(BREATHING, BREATHING);

        assertThat(audio.sound().samples()).isEqualTo(decode(BREATHING).sound().samples());
        assertThat(audio.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 100, 1000})
    void readsTheShortestFiles(int frames) throws Exception {
        Sound sound = decode(BREATHING.excerpt(5000, frames), hiss(0.1).excerpt(0, frames))
                .sound();

        assertThat(sound.samples()).hasSize(Math.ceilDiv(frames, 2));
        assertThat(sound.rms()).isFinite();
    }

    private void assertUses(int channel, Sound... channels) throws Exception {
        DecodedAudio audio = decode(channels);

        assertThat(audio.warnings()).singleElement().asString().contains("channel " + channel);
        assertThat(audio.sound().samples())
                .isEqualTo(decode(channels[channel - 1]).sound().samples());
    }

    private DecodedAudio decode(Sound... channels) throws IOException, UnreadableAudioException {
        int header = 44;
        byte[][] mono = Arrays.stream(channels).map(Sound::toWav).toArray(byte[][]::new);
        int dataBytes = (mono[0].length - header) * channels.length;
        ByteBuffer wav = ByteBuffer.allocate(header + dataBytes).order(ByteOrder.LITTLE_ENDIAN);
        wav.put(mono[0], 0, header).putShort(22, (short) channels.length).putInt(40, dataBytes);
        for (int at = header; at < mono[0].length; at += Short.BYTES) {
            for (byte[] channel : mono) {
                wav.put(channel, at, Short.BYTES);
            }
        }
        return Decoder.decode(Files.write(folder.resolve("sound.wav"), wav.array()), 4000, Preprocessing.STANDARD);
    }

    private static Sound withGap(Sound sound) {
        float[] samples = sound.samples().clone();
        Arrays.fill(samples, 2 * RATE, 3 * RATE, 0);
        return new Sound(samples, RATE);
    }

    private static double largestDifference(Sound one, Sound other) {
        double largest = 0;
        for (float difference : one.plus(other.amplified(-1)).samples()) {
            largest = Math.max(largest, Math.abs(difference));
        }
        return largest;
    }

    private static Sound signal(DoubleUnaryOperator atTime) {
        float[] samples = new float[SECONDS * RATE];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) atTime.applyAsDouble((double) i / RATE);
        }
        return new Sound(samples, RATE);
    }

    private static Sound hiss(double level) {
        var random = new Random(3);
        return signal(t -> level * random.nextGaussian());
    }

    private static double sine(double hertz, double time) {
        return Math.sin(2 * Math.PI * hertz * time);
    }

    /** A bell curve in each beat, at 75 beats a minute. */
    private static double pulse(double time, double centre, double width) {
        return Math.exp(-Math.pow((time % 0.8 - centre) / width, 2) / 2);
    }
}
