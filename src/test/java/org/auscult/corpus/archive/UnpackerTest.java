package org.auscult.corpus.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.io.file.PathUtils;
import org.auscult.corpus.Fixture;
import org.auscult.corpus.Zips;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnpackerTest {
    private static final byte[] CONTENT = "content".getBytes(UTF_8);

    @TempDir
    Path root;

    @Test
    void aPackedFolderComesBackWithItsAudioAndLabelsOnly() throws Exception {
        new Fixture(root.resolve("set"))
                .audio("ward/a.wav", ".hidden.wav")
                .text("a.txt", "1 2")
                .text("run.sh", "");
        var archive = new ByteArrayOutputStream();
        Packer.pack(root.resolve("set"), true, archive);

        assertThat(Zips.read(archive.toByteArray())).containsOnlyKeys("set/ward/a.wav", "set/a.txt");
        assertThat(unpack(archive.toByteArray()).resolve("set/a.txt")).hasContent("1 2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../a.wav", "ward/../../a.wav", "..\\a.wav", "C:\\a.wav", "ROOT/a.wav"})
    void aPathThatLeadsOutsideIsRefused(String name) {
        assertThatThrownBy(() -> unpack(Zips.of(Map.of(name.replace("ROOT", root.toString()), CONTENT))))
                .hasMessageContaining("leads outside its folder");
        assertThat(root.resolve("a.wav")).doesNotExist();
    }

    @Test
    void linksAndOtherFilesAreNotWritten() throws Exception {
        var archive = new ByteArrayOutputStream();
        try (var zip = new ZipArchiveOutputStream(archive)) {
            var link = new ZipArchiveEntry("link.wav");
            link.setUnixMode(0xA1FF);
            for (ZipArchiveEntry entry : List.of(link, new ZipArchiveEntry("run.sh"))) {
                zip.putArchiveEntry(entry);
                zip.write("../upload.zip".getBytes(UTF_8));
                zip.closeArchiveEntry();
            }
        }

        assertThat(unpack(archive.toByteArray())).isEmptyDirectory();
    }

    @Test
    void unpackingStopsAtTheLimit() throws Exception {
        byte[] zeros = new byte[40 << 20];
        byte[] archive = Zips.of(Map.of("a.wav", zeros, "b.wav", zeros, "c.wav", zeros, "d.wav", zeros));

        assertThatThrownBy(() -> unpack(archive)).hasMessageContaining("more than 30 times its size");
        assertThat(PathUtils.sizeOfDirectory(root)).isLessThan(110L << 20);
    }

    @Test
    void damageIsNamed() throws Exception {
        byte[] noise = new byte[1000];
        new Random(1).nextBytes(noise);
        byte[] archive = Zips.of(Map.of("a.wav", noise));
        archive[500] ^= 1;

        assertThatThrownBy(() -> unpack(Arrays.copyOf(archive, 600))).hasMessageContaining("was cut off");
        assertThatThrownBy(() -> unpack(archive)).hasMessage("upload.zip is damaged at a.wav.");
    }

    @Test
    void oneFileNeverReplacesAnother() {
        assertThatThrownBy(() -> unpack(Zips.of(Map.of("w/a.wav", CONTENT, "w\\a.wav", CONTENT))))
                .hasMessageContaining("w/a.wav, which is there already");
    }

    @Test
    void aNameInACodePageIsRefusedNotGarbled() throws Exception {
        byte[] archive = Zips.of(Map.of("Łódź.wav", CONTENT), Charset.forName("IBM852"));

        assertThatThrownBy(() -> unpack(archive)).hasMessageContaining("??d?.wav, whose name is not in UTF-8");
    }

    @Test
    void namesInUtf8AreReadThoughTheArchiveDoesNotSaySo() throws Exception {
        String asBytes = new String("../Łódź.wav".getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
        byte[] archive = Zips.of(Map.of(asBytes, CONTENT), StandardCharsets.ISO_8859_1);

        assertThatThrownBy(() -> unpack(archive)).hasMessageContaining("Łódź.wav");
    }

    private Path unpack(byte[] archive) throws Exception {
        Path folder = root.resolve("unpacked");
        Unpacker.unpack(Files.write(root.resolve("upload.zip"), archive), folder);
        return folder;
    }
}
