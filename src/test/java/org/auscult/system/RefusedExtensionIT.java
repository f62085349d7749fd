package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import org.auscult.cli.backup.BackupFile;
import org.auscult.cli.backup.Restore;
import org.auscult.cli.server.Schema;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A server that lists pg_trgm but refuses it with SQLSTATE 0A000, as Azure's does until it is allowed. */
class RefusedExtensionIT {

    private static final String SEARCH_INDEXES = "select count(*) from pg_indexes where indexname = 'patient_words'";

    @AutoClose
    private static OwnPostgres postgres;

    @BeforeAll
    static void start() throws Exception {
        postgres = new OwnPostgres();
    }

    @Test
    void aNewDatabaseIsMigratedWithoutTheSearchIndex() throws Exception {
        OwnPostgres.Owned database = refusingDatabase();

        Schema.migrate(database.source());
        Schema.migrate(database.source());

        assertThat(database.rows().number(SEARCH_INDEXES)).isZero();
        assertThat(database.rows().texts("select version from flyway_schema_history where success"))
                .contains("12", "13");
    }

    @Test
    void aBackupIsRestoredWithoutTheSearchIndex() throws Exception {
        OwnPostgres.Owned database = refusingDatabase();

        try (BackupFile backup =
                BackupFile.open(StoredRelease.all().findFirst().orElseThrow().backup(), null)) {
            Restore.into(database.source(), backup);
        }

        assertThat(database.rows().number(SEARCH_INDEXES)).isZero();
        assertThat(database.rows().number("select count(*) from patient")).isOne();
    }

    @Test
    void anotherServerStillGetsTheSearchIndex() throws Exception {
        OwnPostgres.Owned database = postgres.newDatabase();

        Schema.migrate(database.source());

        assertThat(database.rows().number(SEARCH_INDEXES)).isOne();
    }

    private static OwnPostgres.Owned refusingDatabase() throws SQLException {
        OwnPostgres.Owned database = postgres.newDatabase();
        postgres.superuserIn(database).execute("""
                create schema provider;
                create function provider.refuse() returns event_trigger language plpgsql as
                    $$ begin raise feature_not_supported using message = 'extension is not allow-listed'; end $$;
                create event trigger refuse on ddl_command_start when tag in ('CREATE EXTENSION')
                    execute function provider.refuse()""");
        return database;
    }
}
