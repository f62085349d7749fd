package org.auscult.clinic.inbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.auscult.base.Sha256;
import org.auscult.clinic.recording.ScratchFile;
import org.auscult.corpus.Damage;
import org.auscult.corpus.Zips;
import org.auscult.sound.Sound;
import org.junit.jupiter.api.Test;

class DroppedArchiveTest {

    private static final byte[] WAV = new Sound(new float[] {0.1f, -0.1f, 0.2f}, 4000).toWav();

    private static List<DroppedFile> read(byte[] archive) throws IOException {
        List<DroppedFile> files = new ArrayList<>();
        try (ScratchFile zip = ScratchFile.of(out -> out.write(archive))) {
            DroppedArchive.read(zip.path(), "day.zip", (file, content) -> files.add(file));
        }
        return files;
    }

    @Test
    void eachBadFileHasItsOwnFaultAndTheRestGoOn() throws IOException {
        byte[] zip = Zips.of(new TreeMap<>(Map.of(
                "a/damaged.wav", WAV,
                "b/empty.wav", new byte[0],
                "c/inner.zip", Zips.of(Map.of("x.wav", WAV)),
                "d/notes.txt", "Notes".getBytes(UTF_8),
                "e\\..\\good.wav", WAV,
                "f/__MACOSX/._good.wav", WAV,
                "g/.DS_Store", WAV)));
        zip[30 + "a/damaged.wav".length() + 10] ^= 1;

        assertThat(read(zip))
                .map(file -> file.path() + ": " + file.fault())
                .containsExactly(
                        "day.zip/a/damaged.wav: The archive is damaged at a/damaged.wav.",
                        "day.zip/b/empty.wav: The file is empty (0 bytes).",
                        "day.zip/c/inner.zip: An archive inside an archive is not opened. Unpack it, and add its files.",
                        "day.zip/d/notes.txt: The file is text, not audio.",
                        "day.zip/e/../good.wav: null");
    }

    @Test
    void anArchiveThatCannotBeReadIsOneFileWithAFault() throws IOException {
        Map<String, byte[]> many = IntStream.rangeClosed(0, DroppedArchive.MOST_FILES)
                .boxed()
                .collect(toMap(number -> number + ".wav", number -> WAV));

        assertThat(read(Zips.of(many)))
                .map(DroppedFile::fault)
                .containsExactly("The archive holds more than the limit of 500 files.");
        assertThat(read(WAV))
                .map(DroppedFile::fault)
                .containsExactly("The archive is not a ZIP archive, or was cut off.");
        assertThat(read(Zips.of(Map.of(".DS_Store", WAV))))
                .map(DroppedFile::fault)
                .containsExactly("The archive holds no files.");
    }

    @Property(seed = "2", tries = 200)
    void aDamagedArchiveGivesWholeFilesOrFaults(@ForAll("damaged") byte[] archive) throws IOException {
        assertThat(read(archive)).isNotEmpty().allSatisfy(file -> {
            if (file.fault() == null) {
                assertThat(file.audio().sha256()).isEqualTo(Sha256.of(WAV));
            } else {
                assertThat(file.fault()).endsWith(".").doesNotContain("Exception");
            }
        });
    }

    @Provide
    Arbitrary<byte[]> damaged() throws IOException {
        byte[] zip = Zips.of(new TreeMap<>(Map.of("ab/c.wav", WAV, "d.wav", WAV)));
        return Arbitraries.oneOf(Damage.inPlace(zip), Damage.of(zip));
    }
}
