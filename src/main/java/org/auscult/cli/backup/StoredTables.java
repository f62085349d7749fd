package org.auscult.cli.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Tables in the binary format of PostgreSQL's COPY, whether they come from a backup or from a database. */
interface StoredTables {

    /** Of the signature and the flags. */
    int HEADER_BYTES = 15;

    /** One row's values by column. A null is left out. */
    record Row(Map<String, byte[]> values) {

        boolean has(String column) {
            return values.containsKey(column);
        }

        byte[] bytes(String column) {
            return requireNonNull(values.get(column), column);
        }

        String text(String column) {
            return new String(bytes(column), UTF_8);
        }

        int integer(String column) {
            return ByteBuffer.wrap(bytes(column)).getInt();
        }

        UUID uuid(String column) {
            ByteBuffer halves = ByteBuffer.wrap(bytes(column));
            return new UUID(halves.getLong(), halves.getLong());
        }

        UUID id() {
            return uuid("id");
        }
    }

    @FunctionalInterface
    interface RowReader {
        void read(Row row) throws IOException;
    }

    /** Empty if there is no such table, as in an older schema. */
    List<String> columnsOf(String table) throws IOException;

    InputStream rowsOf(String table) throws IOException;

    default void forEachRow(String table, RowReader reader) throws IOException {
        List<String> columns = columnsOf(table);
        if (columns.isEmpty()) {
            return;
        }
        try (var in = new DataInputStream(new BufferedInputStream(rowsOf(table), 1 << 16))) {
            in.skipNBytes(HEADER_BYTES);
            in.skipNBytes(in.readInt());
            while (in.readShort() == columns.size()) {
                Map<String, byte[]> values = new HashMap<>();
                for (String column : columns) {
                    int length = in.readInt();
                    if (length >= 0) {
                        values.put(column, in.readNBytes(length));
                    }
                }
                reader.read(new Row(values));
            }
            // The driver cancels a COPY that is closed before its end.
            in.transferTo(OutputStream.nullOutputStream());
        }
    }
}
