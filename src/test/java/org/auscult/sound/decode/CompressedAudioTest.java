package org.auscult.sound.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.auscult.sound.Signals;
import org.auscult.sound.SoundKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompressedAudioTest {

    private static final Path SAMPLES = Path.of("src/test/resources/codecs");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "voip-16k.opus",
                "voip-48k.webm",
                "narrow.amr",
                "wide.amr",
                "gsm.wav",
                "speex.spx",
                "g726.wav",
                "aac-16k.m4a",
                "mp3-8k.mp3"
            })
    void warnsOfASpeechCodecForHeartsAndLungs(String name) throws Exception {
        DecodedAudio audio = Decoder.decode(SAMPLES.resolve(name));

        assertThat(audio.warningsFor(SoundKind.HEART))
                .isEqualTo(audio.warningsFor(SoundKind.LUNG))
                .singleElement()
                .asString()
                .contains("speech codec", "low sound", "WAV or FLAC");
        assertThat(audio.warningsFor(SoundKind.COUGH)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"audio-64k.webm", "aac-64k.m4a", "mp3-32k.mp3", "vorbis.ogg", "lossless.flac"})
    void acceptsOtherCodecsWithoutAWarning(String name) throws Exception {
        assertThat(Decoder.decode(SAMPLES.resolve(name)).warningsFor(SoundKind.HEART))
                .isEmpty();
    }

    @Test
    void warnsOfAnOggThatIsCutAnywhere() throws Exception {
        byte[] whole = Files.readAllBytes(SAMPLES.resolve("vorbis.ogg"));
        int lastPage = new String(whole, ISO_8859_1).lastIndexOf("OggS");

        for (int length : new int[] {whole.length * 2 / 3, lastPage, lastPage + 3, lastPage + 28, whole.length - 1}) {
            Path cut = Files.write(folder.resolve("cut.ogg"), Arrays.copyOf(whole, length));
            assertThat(Decoder.decode(cut).warnings())
                    .singleElement()
                    .asString()
                    .contains("cut short");
        }
    }

    @Test
    void namesTheCauseWhereFfmpegDoesNotLoadAndStillReadsWav() throws Exception {
        Path wav =
                Files.write(folder.resolve("a.wav"), Signals.tone(200, 1, 4000).toWav());
        Process features = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Dorg.bytedeco.javacpp.platform=unsupported",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "org.auscult.cli.Auscult",
                        "features",
                        "--feature=waveform",
                        "--out=" + folder,
                        SAMPLES.resolve("lossless.flac").toString(),
                        wav.toString())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(features.getInputStream().readAllBytes(), UTF_8))
                .contains("Only uncompressed WAV", "glibc 2.35")
                .doesNotContain("\tat ");
        assertThat(features.waitFor()).isEqualTo(1);
        assertThat(folder.resolve("a.wav.npy")).exists();
    }
}
