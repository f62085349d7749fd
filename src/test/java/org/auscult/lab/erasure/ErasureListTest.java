package org.auscult.lab.erasure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Random;
import org.auscult.base.Sha256;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ErasureListTest {

    @TempDir
    private Path folder;

    @Test
    void anOlderDatabaseTakesNothingOffIt() throws IOException {
        ErasureList list = ErasureList.in(folder);
        list.add(List.of(Sha256.of("a"), Sha256.of("b")));
        list.add(List.of(Sha256.of("a"), Sha256.of("c")));

        assertThat(list.read()).containsExactlyInAnyOrder(Sha256.of("a"), Sha256.of("b"), Sha256.of("c"));
        assertThat(folder.toFile().list()).containsExactly(ErasureList.NAME);
    }

    @Test
    void aDamagedOneIsRefused() throws IOException {
        ErasureList list = ErasureList.in(folder);
        var random = new Random(1);
        for (int length = 1; length < 64; length++) {
            byte[] noise = new byte[10 * length];
            random.nextBytes(noise);
            Files.write(list.file(), noise);
            Files.writeString(list.file(), "\n" + Sha256.of("a").substring(0, length), StandardOpenOption.APPEND);
            assertThatThrownBy(list::read).hasMessageContaining("damaged");
        }
    }
}
