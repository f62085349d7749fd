package org.auscult.system;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.sql.DataSource;
import org.postgresql.ds.PGSimpleDataSource;

/** A database, to look at or to meddle with. Each call has a connection of its own, so none is lost in a crash. */
record Rows(DataSource source) {

    static Rows of(Portal portal) throws IOException {
        var source = new PGSimpleDataSource();
        source.setUrl(portal.databaseUrl());
        return new Rows(source);
    }

    void execute(String statements) throws SQLException {
        try (Connection connection = source.getConnection();
                Statement sql = connection.createStatement()) {
            sql.execute(statements);
        }
    }

    /** Keeps the locks that the statement takes, until the connection is closed. */
    Connection hold(String statement) throws SQLException {
        Connection connection = source.getConnection();
        connection.setAutoCommit(false);
        try (Statement sql = connection.createStatement()) {
            sql.execute(statement);
        }
        return connection;
    }

    /** Keeps every retraining from beginning the second iteration of its search. */
    Connection holdSearches() throws SQLException {
        execute("""
                create or replace function hold() returns trigger language plpgsql as
                    'begin perform pg_advisory_xact_lock(1); return new; end';
                create or replace trigger hold before insert on stored_trial for each row when (new.iteration = 2)
                    execute function hold()""");
        return hold("select pg_advisory_xact_lock(1)");
    }

    /** @param lockType such as "relation" or "advisory" */
    void awaitWaiterFor(String lockType) {
        awaitNumber("select least(1, count(*)) from pg_locks where not granted and locktype = '" + lockType + "'", 1);
    }

    void awaitAnalyses() {
        awaitNumber("select count(*) from recording_analysis where state = 'PENDING'", 0);
    }

    void awaitNumber(String query, long expected) {
        await().atMost(Portal.PATIENCE).until(() -> number(query) == expected);
    }

    long number(String query) throws SQLException {
        return Long.parseLong(texts(query).getFirst());
    }

    List<String> texts(String query, String... parameters) throws SQLException {
        try (Connection connection = source.getConnection();
                PreparedStatement sql = connection.prepareStatement(query)) {
            for (int i = 0; i < parameters.length; i++) {
                sql.setString(i + 1, parameters[i]);
            }
            List<String> texts = new ArrayList<>();
            for (ResultSet rows = sql.executeQuery(); rows.next(); ) {
                texts.add(rows.getString(1));
            }
            return texts;
        }
    }

    /** For each text that is in any column of any table, as text or as bytes, those tables. */
    Map<String, Set<String>> tablesWith(Collection<String> texts) throws SQLException {
        Map<String, Set<String>> tables = new TreeMap<>();
        String columns = """
                select table_name, format('select t from unnest(?) t where exists (select from %I where %s)', table_name, format(
                    case data_type when 'bytea' then 'position(convert_to(t, ''LATIN1'') in %I) > 0' else 'strpos(lower(%I::text), lower(t)) > 0' end,
                    column_name))
                from information_schema.columns join pg_tables on tablename = table_name where table_schema = 'public'""";
        try (Connection connection = source.getConnection();
                Statement sql = connection.createStatement()) {
            for (ResultSet column = sql.executeQuery(columns); column.next(); ) {
                try (PreparedStatement search = connection.prepareStatement(column.getString(2))) {
                    search.setArray(1, connection.createArrayOf("text", texts.toArray()));
                    for (ResultSet found = search.executeQuery(); found.next(); ) {
                        tables.computeIfAbsent(found.getString(1), text -> new TreeSet<>())
                                .add(column.getString(1));
                    }
                }
            }
        }
        return tables;
    }

    /** For each table, a hash of all its rows. */
    Map<String, String> digests() throws SQLException {
        Map<String, String> digests = new TreeMap<>();
        for (String table : texts("select tablename from pg_tables where schemaname = 'public'")) {
            digests.put(
                    table,
                    texts(
                                    "select count(*) || ' ' || md5(coalesce(string_agg(md5(t::text), '' order by md5(t::text)), '')) from "
                                            + table + " t")
                            .getFirst());
        }
        return digests;
    }

    /** Every constraint, index and trigger, and whether it is in force. */
    List<String> rules() throws SQLException {
        return texts("""
                select concat_ws(' ', conrelid::regclass, conname, pg_get_constraintdef(oid), convalidated)
                    from pg_constraint where connamespace = 'public'::regnamespace
                union select indexdef from pg_indexes where schemaname = 'public'
                union select concat_ws(' ', pg_get_triggerdef(oid), tgenabled) from pg_trigger where not tgisinternal
                order by 1""");
    }
}
