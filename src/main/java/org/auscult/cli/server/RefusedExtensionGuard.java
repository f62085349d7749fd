package org.auscult.cli.server;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.callback.Callback;
import org.flywaydb.core.api.callback.Context;
import org.flywaydb.core.api.callback.Event;

/**
 * Lets migration V12 pass on a server that lists pg_trgm but refuses to install it, as Azure's does. V12 is released
 * and cannot change, so while it runs a temporary view hides the extension from the list that it reads.
 */
final class RefusedExtensionGuard implements Callback {

    private static final String SCRIPT = "V12__lists_at_scale.sql";

    private static final String BEFORE = """
            do $$
            begin
                create extension if not exists pg_trgm;
            exception
                when feature_not_supported then
                    raise warning 'Patient search has no index: %', sqlerrm;
                    create temporary view pg_available_extensions as
                        select * from pg_catalog.pg_available_extensions where name <> 'pg_trgm';
                when others then
                    null; -- The migration meets the same error, and deals with it.
            end
            $$""";

    private static final String AFTER = """
            do $$
            begin
                if to_regclass('pg_temp.pg_available_extensions') is not null then
                    drop view pg_temp.pg_available_extensions;
                end if;
            end
            $$""";

    /** For a script that is run without Flyway. */
    static String around(String script, String sql) {
        return script.equals(SCRIPT) ? String.join(";\n", BEFORE, sql, AFTER) : sql;
    }

    @Override
    public boolean supports(Event event, Context context) {
        return event == Event.BEFORE_EACH_MIGRATE || event == Event.AFTER_EACH_MIGRATE;
    }

    @Override
    public boolean canHandleInTransaction(Event event, Context context) {
        return true;
    }

    @Override
    public void handle(Event event, Context context) {
        MigrationInfo migration = context.getMigrationInfo();
        if (migration.getScript().equals(SCRIPT)) {
            execute(context.getConnection(), event == Event.BEFORE_EACH_MIGRATE ? BEFORE : AFTER);
        }
    }

    @Override
    public String getCallbackName() {
        return "refused extension guard";
    }

    private static void execute(Connection connection, String sql) {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        } catch (SQLException e) {
            throw new FlywayException(e);
        }
    }
}
