package org.auscult.cli.backup;

import java.io.IOException;
import java.io.InputStream;
import java.sql.SQLException;
import java.util.List;
import org.postgresql.copy.PGCopyInputStream;

/** The tables of a database, within the current transaction of the catalog's connection. */
record DatabaseTables(Catalog catalog) implements StoredTables {

    @Override
    public List<String> columnsOf(String table) throws IOException {
        try {
            return catalog.tables().contains(table) ? catalog.columns(table) : List.of();
        } catch (SQLException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    @Override
    public InputStream rowsOf(String table) throws IOException {
        try {
            return new PGCopyInputStream(
                    catalog.copier().copyOut(Catalog.copy(table, columnsOf(table)) + " to stdout (format binary)"));
        } catch (SQLException e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
