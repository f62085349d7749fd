package org.auscult.cli.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.auscult.base.Sha256;
import org.auscult.cli.backup.StoredTables.Row;
import org.junit.jupiter.api.Test;

class VersionHashesTest {

    private static final byte[] ID = new byte[16];
    private static final Row FIRST = member("a", "{\"audio\":\"one.wav\",\"age\":4.0,\"side\":null}");
    private static final Row SECOND = member("b", "{\"audio\":\"two.wav\"}");
    private static final Row VERSION = new Row(Map.of(
            "id", ID,
            "task", bytes("HEART"),
            "target", bytes("DIAGNOSIS"),
            "recordings", ByteBuffer.allocate(4).putInt(2).array(),
            "hash",
                    bytes(Sha256.of(
                            "heart diagnosis\n{\"audio\":\"a\",\"age\":4.0,\"side\":null}\n{\"audio\":\"b\"}"))));

    @Test
    void aVersionIsWholeInAnyOrderOfItsRows() throws IOException {
        assertThat(results(false, SECOND, FIRST)).containsExactly("whole");
    }

    @Test
    void anotherSoundUnreadableLabelsOrAFurtherRowIsAChange() throws IOException {
        assertThat(results(true, FIRST, member("c", "{}"))).containsExactly("has changed");
        assertThat(results(true, member("a", "{\"aud"), SECOND)).containsExactly("has changed");
        assertThat(results(true, member("a", ""), SECOND)).containsExactly("has changed");
        assertThat(results(true, FIRST, SECOND, SECOND)).containsExactly("has changed");
    }

    @Test
    void inAnOlderBackupOnlyAnErasureExplainsAMissingRow() throws IOException {
        assertThat(results(false, FIRST)).containsExactly("lacks recordings");
        assertThat(results(true, FIRST)).isEmpty();
    }

    @Test
    void whatRemainsAfterAnErasureIsChecked() throws IOException {
        var values = new HashMap<>(VERSION.values());
        values.put("erased", ByteBuffer.allocate(4).putInt(1).array());
        values.put("remaining_hash", bytes(Sha256.of("heart diagnosis\n{\"audio\":\"b\"}")));
        var reduced = new Row(values);

        assertThat(results(reduced, true, SECOND)).containsExactly("whole");
        assertThat(results(reduced, true, FIRST)).containsExactly("has changed");
        assertThat(results(reduced, true)).containsExactly("lacks recordings");
    }

    private static List<String> results(boolean erased, Row... members) throws IOException {
        return results(VERSION, erased, members);
    }

    private static List<String> results(Row version, boolean erased, Row... members) throws IOException {
        List<String> results = new ArrayList<>();
        VersionHashes.check(
                new ListedTables(Map.of(
                        "erasure", erased ? List.of(new Row(Map.of())) : List.of(),
                        "dataset_version", List.of(version),
                        "version_member", List.of(members))),
                (id, fault) -> results.add(fault.orElse("whole")));
        return results;
    }

    private static Row member(String fingerprint, String json) {
        return new Row(Map.of("version_id", ID, "fingerprint", bytes(fingerprint), "json", bytes(json)));
    }

    private static byte[] bytes(String text) {
        return text.getBytes(UTF_8);
    }

    private record ListedTables(Map<String, List<Row>> rows) implements StoredTables {

        @Override
        public void forEachRow(String table, RowReader reader) throws IOException {
            for (Row row : rows.get(table)) {
                reader.read(row);
            }
        }

        @Override
        public List<String> columnsOf(String table) {
            throw new UnsupportedOperationException();
        }

        @Override
        public InputStream rowsOf(String table) {
            throw new UnsupportedOperationException();
        }
    }
}
