package org.auscult.cli.server;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.PersistenceConfiguration;
import jakarta.persistence.ValidationMode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.sql.DataSource;
import org.auscult.access.account.AccountStore;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.AuditStore;
import org.auscult.base.Outage;
import org.auscult.base.Queries;
import org.auscult.base.Setting;
import org.auscult.base.SystemClock;
import org.auscult.lab.erasure.Eraser;
import org.jspecify.annotations.Nullable;
import org.postgresql.ds.PGSimpleDataSource;

/** A running database: the one in {@code AUSCULT_DB_URL}, or else the embedded one. */
public final class Database implements AutoCloseable {

    private static final Duration LONGEST_WAIT = Duration.ofMinutes(2);

    private final String url;

    /** Null unless this process runs PostgreSQL. */
    private final @Nullable EmbeddedDatabase embedded;

    /** What was started or taken for this database, to be closed with it. */
    private final List<AutoCloseable> owned = new ArrayList<>();

    private Database(String url, @Nullable EmbeddedDatabase embedded) {
        // The details of an error can hold patient data, and would reach the log.
        this.url = DatabaseUrl.with(DatabaseUrl.with(url, "logServerErrorDetail", "false"), "tcpKeepAlive", "true");
        this.embedded = embedded;
    }

    static Optional<Database> external() throws LaunchException {
        return DatabaseUrl.from(Setting.environment()).map(url -> new Database(url, null));
    }

    /** For the holder of the data folder. The schema is up to date. */
    public static Database start(DataFolder folder) throws LaunchException, IOException {
        Optional<Database> external = external();
        return external.isPresent() ? external.get().migrated() : startEmbedded(folder);
    }

    /** For a command that may run beside a server, or while none is running. The schema is up to date. */
    public static Database join(Path root) throws LaunchException, IOException, InterruptedException {
        Database database = joinUnmigrated(root);
        boolean ofRunningServer = database.embedded == null && external().isEmpty();
        return ofRunningServer ? database : database.migrated();
    }

    /** Leaves the schema as it is, so that a new release can back up before it upgrades. */
    public static Database joinUnmigrated(Path root) throws LaunchException, IOException, InterruptedException {
        Optional<Database> external = external();
        if (external.isPresent()) {
            return external.get();
        }
        if (!Files.isDirectory(DataFolder.cluster(root))) {
            throw new LaunchException(
                    "There is no database in " + root + ". Run `auscult serve` first, or name its folder with --data.");
        }
        for (Instant end = Instant.now().plus(LONGEST_WAIT); Instant.now().isBefore(end); Thread.sleep(200)) {
            Optional<DataFolder> idle = DataFolder.tryHold(root);
            if (idle.isPresent()) {
                return embeddedWith(idle.get());
            }
            if (Files.exists(DataFolder.addressFile(root))) {
                return new Database(Files.readString(DataFolder.addressFile(root)), null);
            }
        }
        throw new LaunchException("Another command holds " + root + ", or a server that runs no embedded database. Set "
                + DatabaseUrl.VARIABLE + " as it is set for the server, or try again later.");
    }

    /** For a command that fills a database. The embedded one is created if need be, and no server may be using it. */
    public static Database takeUnmigrated(Path root) throws LaunchException {
        Optional<Database> external = external();
        return external.isPresent() ? external.get() : embeddedWith(DataFolder.hold(root));
    }

    /** Other commands can join it once it is migrated. */
    public static Database startEmbedded(DataFolder folder) throws LaunchException, IOException {
        Database database = embeddedIn(folder).migrated();
        Path address = DataFolder.addressFile(folder.root());
        database.owned.addFirst(() -> Files.deleteIfExists(address));
        Files.move(
                Files.writeString(
                        Files.createTempFile(folder.scratch(), "url", ""),
                        database.embedded().orElseThrow().url()),
                address,
                StandardCopyOption.ATOMIC_MOVE);
        return database;
    }

    /** Gives the folder up when it is closed. */
    private static Database embeddedWith(DataFolder folder) throws LaunchException {
        Database database = embeddedIn(folder);
        database.owned.add(folder);
        return database;
    }

    private static Database embeddedIn(DataFolder folder) throws LaunchException {
        EmbeddedDatabase embedded = EmbeddedDatabase.start(folder);
        var database = new Database(embedded.url(), embedded);
        database.owned.add(embedded);
        return database;
    }

    private Database migrated() throws LaunchException {
        try {
            Schema.migrate(dataSource());
            return this;
        } catch (LaunchException e) {
            close();
            throw e;
        }
    }

    /** Waits for a server that is not up yet. What waiting cannot mend, such as a wrong password, is refused at once. */
    void awaitAnswer(Consumer<String> notes) throws LaunchException, InterruptedException {
        Instant end = Instant.now().plus(LONGEST_WAIT);
        for (boolean first = true; ; first = false) {
            try {
                dataSource().getConnection().close();
                return;
            } catch (SQLException e) {
                if (!Outage.DATABASE_AWAY.explains(e) || Instant.now().isAfter(end)) {
                    throw LaunchException.unusableDatabase(e);
                }
                if (first) {
                    notes.accept("Waiting up to " + LONGEST_WAIT.toMinutes() + " minutes for the database: "
                            + e.getMessage());
                }
                Thread.sleep(1000);
            }
        }
    }

    Optional<EmbeddedDatabase> embedded() {
        return Optional.ofNullable(embedded);
    }

    /** A JDBC address, with the password in it. */
    public String url() {
        return url;
    }

    public DataSource dataSource() {
        var source = new PGSimpleDataSource();
        source.setUrl(url);
        return source;
    }

    /** Runs the work in one transaction. */
    public <T> T withAccounts(Function<AccountStore, T> work) {
        return withEntities(List.of(), entities -> {
            var accounts = new AccountStore(new Queries(entities), SystemClock.clock());
            // Nodes and commands that start together would otherwise each add the account that they all miss.
            accounts.lock();
            return work.apply(accounts);
        });
    }

    /** Notes in the audit trail what a command does. */
    public void audit(Act act, String detail) {
        withEntities(List.of(), entities -> {
            new AuditStore(new Queries(entities), SystemClock.clock())
                    .record(AuditStore.COMMAND_LINE, act, null, detail);
            return act;
        });
    }

    /** Empty for a database of an earlier release. */
    public Set<String> erasedHashes() throws SQLException {
        try (Connection connection = dataSource().getConnection();
                ResultSet table =
                        connection.getMetaData().getTables(null, connection.getSchema(), "erased_hash", null);
                Statement sql = connection.createStatement()) {
            Set<String> hashes = new HashSet<>();
            if (table.next()) {
                for (ResultSet rows = sql.executeQuery("select encode(digest, 'hex') from erased_hash");
                        rows.next(); ) {
                    hashes.add(rows.getString(1));
                }
            }
            return hashes;
        }
    }

    /** Carries out the erasures that the database is too old to know. Returns the number of patients. */
    public int applyErasures(Set<String> hashes) throws LaunchException {
        try {
            return hashes.isEmpty() || erasedHashes().containsAll(hashes)
                    ? 0
                    : withEntities(
                            Eraser.ENTITIES,
                            entities -> Eraser.eraseAgain(hashes, new Queries(entities), SystemClock.clock()));
        } catch (SQLException e) {
            throw LaunchException.unusableDatabase(e);
        }
    }

    private <T> T withEntities(List<Class<?>> besidesAccounts, Function<EntityManager, T> work) {
        var unit = new PersistenceConfiguration("accounts")
                .property("jakarta.persistence.nonJtaDataSource", dataSource())
                .property(
                        "hibernate.physical_naming_strategy",
                        "org.hibernate.boot.model.naming.PhysicalNamingStrategySnakeCaseImpl")
                .validationMode(ValidationMode.NONE);
        AccountStore.ENTITIES.forEach(unit::managedClass);
        besidesAccounts.forEach(unit::managedClass);
        try (EntityManagerFactory factory = unit.createEntityManagerFactory()) {
            return factory.callInTransaction(work);
        }
    }

    @Override
    public void close() {
        owned.forEach(Closing::quietly);
    }
}
