package org.auscult.cli.backup;

import java.time.Instant;
import java.util.List;
import java.util.Map;

/**
 * A backup's table of contents.
 *
 * @param migrations in the order in which they were applied
 * @param sequences the last value of each that has been used
 */
public record Manifest(
        int format, Instant madeAt, List<Migration> migrations, List<Table> tables, Map<String, Long> sequences) {

    static final int FORMAT = 1;

    /** As Flyway knows it. */
    public record Migration(String script, int checksum) {}

    /** Its rows are in the binary format of PostgreSQL's COPY. */
    public record Table(String name, List<String> columns, long rows, String sha256) {}

    public long rows() {
        return tables.stream().mapToLong(Table::rows).sum();
    }
}
