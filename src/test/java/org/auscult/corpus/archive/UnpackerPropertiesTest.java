package org.auscult.corpus.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;
import org.apache.commons.io.file.PathUtils;
import org.auscult.Bounded;
import org.auscult.corpus.Damage;
import org.auscult.corpus.UnreadableCorpusException;
import org.auscult.corpus.Zips;

class UnpackerPropertiesTest {
    private Path root;

    @BeforeTry
    void create() throws IOException {
        root = Files.createTempDirectory("auscult-archive");
    }

    @AfterTry
    void delete() throws IOException {
        PathUtils.deleteDirectory(root);
    }

    @Property(seed = "6", tries = 1000)
    void aDamagedArchiveIsUnpackedInItsFolderOrRefusedByName(@ForAll("damaged") byte[] bytes) throws IOException {
        Path archive = Files.write(root.resolve("study.zip"), bytes);

        Bounded.to(50, () -> {
            try {
                Unpacker.unpack(archive, root.resolve("inside"));
            } catch (UnreadableCorpusException refusal) {
                assertThat(refusal).hasMessageStartingWith("study.zip ").hasMessageNotContaining("Exception");
            }
        });

        assertThat(root.toFile().list()).containsExactlyInAnyOrder("study.zip", "inside");
    }

    @Provide
    Arbitrary<byte[]> damaged() throws IOException {
        byte[] zip =
                Zips.of(new TreeMap<>(Map.of("ab/c.wav", new byte[99], "labels.csv", "file,patient".getBytes(UTF_8))));
        return Arbitraries.oneOf(Damage.inPlace(zip), Damage.of(zip));
    }
}
