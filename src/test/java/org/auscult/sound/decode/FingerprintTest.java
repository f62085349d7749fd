package org.auscult.sound.decode;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.auscult.base.Sha256;
import org.auscult.sound.Sound;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FingerprintTest {

    @TempDir
    private Path folder;

    /** As release 0.1.0 computed it. */
    private static String storedFingerprintOf(Path file) throws UnreadableAudioException {
        return Sha256.of(Decoder.decode(file, 16_000).sound().toWav());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "aac-64k.m4a",
                "audio-64k.webm",
                "gsm.wav",
                "lossless.flac",
                "mp3-32k.mp3",
                "narrow.amr",
                "vorbis.ogg"
            })
    void onePassGivesTheStoredFingerprintAndTheSameSound(String name) throws Exception {
        agrees(Path.of("src/test/resources/codecs", name));
    }

    @ParameterizedTest
    @CsvSource({"4000, 1, 3", "16000, 1, 140", "44100, 2, 4", "96000, 3, 2"})
    void soItDoesForAnyRateChannelsAndLength(int rate, short channels, int seconds) throws Exception {
        float[] interleaved = new float[rate * channels * seconds];
        var random = new Random(rate);
        for (int i = 0; i < interleaved.length; i++) {
            interleaved[i] = 0.1f + random.nextFloat(-0.1f, 0.1f) * (1 + i % channels);
        }
        ByteBuffer wav = ByteBuffer.wrap(new Sound(interleaved, rate).toWav()).order(ByteOrder.LITTLE_ENDIAN);
        wav.putShort(22, channels).putInt(28, 2 * channels * rate).putShort(32, (short) (2 * channels));

        agrees(Files.write(folder.resolve("a.wav"), wav.array()));
    }

    private static void agrees(Path file) throws UnreadableAudioException {
        for (Preprocessing preprocessing : Preprocessing.values()) {
            FingerprintedAudio decoded = Decoder.decodeWithFingerprint(file, 2000, preprocessing);

            assertThat(decoded.fingerprint()).isEqualTo(storedFingerprintOf(file));
            assertThat(decoded.audio().sound().samples())
                    .isEqualTo(Decoder.decode(file, 2000, preprocessing).sound().samples());
        }
    }

    @Test
    void aWavIsStillWrittenAsTheReleaseWroteIt() throws Exception {
        Path released = Path.of("src/test/releases/0.1.0/sound.wav");

        assertThat(Decoder.decode(released).sound().toWav()).isEqualTo(Files.readAllBytes(released));
    }

    @Test
    void anyPartOfAWavCanBeWrittenAlone() throws IOException {
        Sound sound = Synthesizer.breathing(12, 1).resampled(8000);
        byte[] whole = sound.toWav();
        var random = new Random(1);
        assertThat(sound.wavLength()).isEqualTo(whole.length);

        for (int round = 0; round < 200; round++) {
            int from = random.nextInt(round % 2 == 0 ? 50 : whole.length);
            int to = round % 3 == 0 ? whole.length : Math.min(whole.length, from + random.nextInt(60));
            var part = new ByteArrayOutputStream();
            sound.writeWav(from, to - from, part);

            assertThat(part.toByteArray()).isEqualTo(Arrays.copyOfRange(whole, from, to));
        }
    }
}
