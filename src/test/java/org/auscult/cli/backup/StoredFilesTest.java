package org.auscult.cli.backup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.auscult.base.Sha256;
import org.junit.jupiter.api.Test;

class StoredFilesTest {

    @Test
    void theBackupOfTheReleaseIsWhole() throws IOException {
        try (BackupFile backup = BackupFile.open(Path.of("src/test/releases/0.1.0/backup.zip"), null)) {
            StoredFiles files = StoredFiles.in(backup);

            assertThat(files.faults()).isEmpty();
            assertThat(files.checked()).isGreaterThan(20);
        }
    }

    @Test
    void chunksMayComeInAnyOrderAndNoMissingOrChangedOneGoesUnnoticed() throws IOException {
        record Chunk(String sha256, int number, byte[] bytes) {}
        var random = new Random(1);
        List<Chunk> chunks = new ArrayList<>();
        Map<String, Boolean> damaged = new HashMap<>();
        for (int file = 0; file < 300; file++) {
            byte[] content = new byte[random.nextInt(8, 100)];
            random.nextBytes(content);
            String sha256 = Sha256.of(content);
            int lost = file % 3 == 1 ? random.nextInt(Math.ceilDiv(content.length, 16)) : -1;
            if (file % 3 == 2) {
                content[random.nextInt(content.length)] ^= 1;
            }
            for (int at = 0; at < content.length; at += 16) {
                if (at / 16 != lost) {
                    chunks.add(new Chunk(
                            sha256, at / 16, Arrays.copyOfRange(content, at, Math.min(content.length, at + 16))));
                }
            }
            damaged.put(sha256, file % 3 != 0);
        }
        Collections.shuffle(chunks, random);

        try (var hashes = new AudioHashes()) {
            for (Chunk chunk : chunks) {
                hashes.add(chunk.sha256(), chunk.number(), chunk.bytes());
            }

            assertThat(damaged)
                    .allSatisfy((sha256, expected) ->
                            assertThat(hashes.faultOf(sha256).isPresent()).isEqualTo(expected));
        }
    }
}
