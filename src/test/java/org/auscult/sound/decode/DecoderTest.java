package org.auscult.sound.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.auscult.NeedsPublicRecordings;
import org.auscult.SharedData;
import org.auscult.sound.Signals;
import org.auscult.sound.Sound;
import org.auscult.sound.channel.ChannelAverage;
import org.auscult.sound.synthetic.Synthesizer;
import org.bytedeco.ffmpeg.global.avformat;
import org.bytedeco.ffmpeg.global.avutil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecoderTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"false, 2", "false, 3", "false, 4", "true, 2", "true, 3", "true, 4"})
    void readsEachDepthInBothByteOrdersAndMixesChannels(boolean bigEndian, int bytes) throws Exception {
        ByteBuffer wav =
                ByteBuffer.allocate(44 + 2 * bytes).order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        wav.put(ascii(bigEndian ? "RIFX" : "RIFF"))
                .putInt(0)
                .put(ascii("WAVEfmt "))
                .putInt(16);
        wav.putShort((short) 1).putShort((short) 2).putInt(8000).putInt(0).putShort((short) 99);
        wav.putShort((short) (8 * bytes)).put(ascii("data")).putInt(2 * bytes);
        int highestByte = bigEndian ? 0 : bytes - 1;
        wav.put(44 + highestByte, (byte) -64).put(44 + bytes + highestByte, (byte) 32);

        assertThat(Decoder.decode(file(wav.array())).sound().samples()).containsExactly((-0.5f + 0.25f) / 2);
    }

    @Test
    void keepsAFileThatIsCutShortAndSaysSo() throws Exception {
        byte[] whole = Synthesizer.breathing(4, 1).toWav();

        DecodedAudio audio = Decoder.decode(file(Arrays.copyOf(whole, 44 + 16_001)));

        assertThat(audio.sound().seconds()).isEqualTo(1);
        assertThat(audio.warnings()).singleElement().asString().contains("cut short", "1.00 s", "4.00 s");
    }

    @Test
    void namesWhyAFileHasNoSound() throws Exception {
        assertRefused(file(new byte[0]), "empty");
        assertRefused(file(new Sound(new float[0], 8000).toWav()), "no sound");
        assertRefused(file("Notes for the ward round, café".getBytes(StandardCharsets.UTF_8)), "text, not audio");
        assertRefused(file(new byte[5000]), "not audio");
        assertRefused(folder.resolve("missing.wav"), "no such file");
        assertRefused(folder, "folder");
    }

    @Test
    void followsNoPlaylist() throws Exception {
        Files.write(folder.resolve("other.wav"), Synthesizer.breathing(1, 1).toWav());

        assertRefused(file(ascii("ffconcat version 1.0\nfile other.wav\n#\1\2\3\n")), "not audio in a known format");
    }

    @Test
    void ffmpegStopsReadingWhenItsTimeIsUp() throws Exception {
        Path file = file(Synthesizer.breathing(1, 1).toWav());

        FrameCollector.Factory<ChannelAverage> collector =
                rate -> new FrameCollector<>(rate, 4000, ChannelAverage::new);

        assertThat(FfmpegReader.read(file, collector).seconds()).isCloseTo(1, within(0.01));
        assertThatThrownBy(() -> FfmpegReader.read(file, collector, Duration.ZERO))
                .hasMessageContaining("took longer");
        try (var passed = new FfmpegDeadline(Duration.ZERO)) {
            assertThat(avformat.avformat_open_input(passed.newContainer(), file.toString(), null, null))
                    .isEqualTo(avutil.AVERROR_EXIT);
        }
    }

    @Test
    void namesItsLimits() throws Exception {
        assertRefused(file(new Sound(new float[1802 * 1000], 1000).toWav()), "30 minutes");
        try (var large = new RandomAccessFile(folder.resolve("large.wav").toFile(), "rw")) {
            large.setLength(Decoder.MAX_BYTES + 1);
        }
        assertRefused(folder.resolve("large.wav"), "200 MB");
    }

    @Test
    void givesSoundOrAReasonForAnyDamagedHeader() throws Exception {
        var random = new SplittableRandom(7);
        for (int round = 0; round < 60; round++) {
            byte[] wav = Signals.tone(200, 0.1, 8000).toWav();
            wav[random.nextInt(16, 44)] = (byte) random.nextInt();
            try {
                assertThat(Decoder.decode(file(wav), 4000).sound().rms()).isFinite();
            } catch (UnreadableAudioException refusal) {
                assertThat(refusal).hasMessageStartingWith("The ");
            }
        }
    }

    @NeedsPublicRecordings
    @Test
    void readsEveryFormatSampleAtItsTrueRateAndLength() throws Exception {
        Path formats = SharedData.path("data/formats");
        List<String> index = Files.readAllLines(formats.resolve("INDEX.csv"));
        assertThat(index).hasSizeGreaterThan(30);
        for (String line : index.subList(1, index.size())) {
            String[] cells = line.strip().split(",", -1);
            if (!cells[0].contains("empty")) {
                DecodedAudio audio = Decoder.decode(formats.resolve(cells[0]));
                assertThat(audio.sound().rate()).as(line).isEqualTo(Integer.parseInt(cells[2]));
                assertThat(audio.sound().seconds()).as(line).isCloseTo(Double.parseDouble(cells[4]), within(0.03));
                assertThat(audio.warnings()).as(line).hasSize(cells[0].contains("early-eof") ? 1 : 0);
            }
        }
    }

    @NeedsPublicRecordings
    @Test
    void readsTheSameSamplesFromWavAndThroughFfmpeg() throws Exception {
        Path formats = SharedData.path("data/formats");
        Sound wav =
                Decoder.decode(formats.resolve("wavefile/Audacity-16bit.wav")).sound();
        Sound aiff =
                Decoder.decode(formats.resolve("converted/ffmpeg-16bit.aiff")).sound();

        assertThat(aiff.samples()).containsExactly(wav.samples());
    }

    @NeedsPublicRecordings
    @Test
    void keepsACompressedFileThatIsCutShortAndSaysSo() throws Exception {
        byte[] whole = Files.readAllBytes(SharedData.path("data/formats/pydub/test1.mp3"));

        DecodedAudio audio = Decoder.decode(file(Arrays.copyOf(whole, whole.length / 2)));

        assertThat(audio.sound().seconds()).isCloseTo(5, within(0.5));
        assertThat(audio.warnings()).singleElement().asString().contains("cut short");
    }

    @Test
    void decodesMuLawThroughFfmpeg() throws Exception {
        ByteBuffer au = ByteBuffer.allocate(27).put(ascii(".snd")).putInt(24).putInt(3);
        au.putInt(1).putInt(8000).putInt(1).put(new byte[] {(byte) 0xFF, (byte) 0x80, 0});

        assertThat(Decoder.decode(file(au.array())).sound().samples())
                .containsExactly(0, 32124 / 32768f, -32124 / 32768f);
    }

    private static void assertRefused(Path file, String cause) {
        assertThatThrownBy(() -> Decoder.decode(file))
                .isInstanceOf(UnreadableAudioException.class)
                .hasMessageContaining(cause);
    }

    private Path file(byte[] content) throws IOException {
        return Files.write(folder.resolve("recording.wav"), content);
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
