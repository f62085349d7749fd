package org.auscult.sound.decode;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;
import org.auscult.Bounded;
import org.auscult.corpus.Damage;
import org.auscult.sound.Signals;

class DecoderPropertiesTest {
    private Path file;

    @BeforeTry
    void create() throws IOException {
        file = Files.createTempFile("auscult", ".wav");
    }

    @AfterTry
    void delete() throws IOException {
        Files.delete(file);
    }

    @Property(seed = "5", tries = 1500)
    void aDamagedFileGivesSoundOrAReason(@ForAll("damaged") byte[] bytes, @ForAll Preprocessing preprocessing)
            throws IOException {
        Files.write(file, bytes);

        Bounded.to(100, () -> {
            try {
                assertThat(Decoder.decode(file, 4000, preprocessing).sound().rms())
                        .isFinite();
            } catch (UnreadableAudioException refusal) {
                assertThat(refusal).hasMessageStartingWith("The ").hasMessageNotContaining("Exception");
            }
        });
    }

    /** The control characters take each playlist past the refusal of text, to FFmpeg. */
    @Example
    void aPlaylistReachesNoAddress() throws IOException {
        try (var bait = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String address = "http://127.0.0.1:" + bait.getLocalPort() + "/a.mp3";
            for (String playlist : List.of(
                    "#EXTM3U\n#\1\2\n#EXT-X-TARGETDURATION:1\n#EXTINF:1,\n%s\n#EXT-X-ENDLIST\n",
                    "ffconcat version 1.0\n#\1\2\nfile %s\n")) {
                Files.writeString(file, playlist.formatted(address));

                Bounded.to(
                        100,
                        () -> assertThatThrownBy(() -> Decoder.decode(file))
                                .hasMessageContaining("not audio in a known format"));
            }
            bait.setSoTimeout(1);
            assertThatThrownBy(bait::accept).isInstanceOf(SocketTimeoutException.class);
        }
    }

    /** Short, so that most of the damage falls on a header. The AU file goes to FFmpeg. */
    @Provide
    Arbitrary<byte[]> damaged() {
        byte[] wav = Signals.tone(200, 0.003, 8000).toWav();
        ByteBuffer au =
                ByteBuffer.allocate(48).put(".snd".getBytes(UTF_8)).putInt(24).putInt(24);
        au.putInt(1).putInt(8000).putInt(1);
        return Arbitraries.of(wav, renamed(wav, "RF64"), renamed(wav, "RIFX"), au.array())
                .flatMap(whole -> Arbitraries.oneOf(Damage.inPlace(whole), Damage.of(whole)));
    }

    private static byte[] renamed(byte[] wav, String container) {
        return ByteBuffer.wrap(wav.clone()).put(container.getBytes(UTF_8)).array();
    }
}
