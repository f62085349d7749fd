package org.auscult.system;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.auscult.access.audit.AuditChain;
import org.auscult.base.RefusedException;
import org.auscult.cli.backup.Backup;
import org.auscult.cli.backup.BackupFile;
import org.auscult.cli.backup.Manifest;
import org.auscult.cli.backup.Passphrase;
import org.auscult.cli.backup.Restore;
import org.auscult.cli.server.Schema;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Backups of a database whose user is no superuser, and all that a restore refuses. */
class BackupIT {

    private static final String PATIENT_OF = """
            insert into patient
            select gen_random_uuid(), 0, gen_random_uuid(), e'Zürcher\\t\\\\N', '', '1960-03-04', 'UNKNOWN', '', '', null, null %s;
            """;
    private static final String PATIENT = PATIENT_OF.formatted(", id from clinic");
    private static final String EVENT =
            "insert into audit_event values (gen_random_uuid(), now(), 'tester', 'LOGGED_IN', null, null, '');";
    private static final String EXAM = """
            insert into account (id, username, full_name, created_at) values (gen_random_uuid(), 'tester', '', now());
            insert into exam select gen_random_uuid(), p.id, a.id, now(), 'OPEN', null, a.id, now() from patient p, account a;
            """;
    private static final String RECORDING = """
            insert into audio_chunk values ('hash', 0, '\\x00ff0a5c');
            insert into recording select gen_random_uuid(), e.id, 'MITRAL', 'a.wav', 'hash', 4, 1.5, 8000, 'OK',
                array['cut short'], opened_by_id, now() from exam e;
            """;

    private static OwnPostgres postgres;

    @TempDir
    private Path folder;

    @BeforeAll
    static void start() throws Exception {
        postgres = new OwnPostgres();
    }

    @AfterAll
    static void stop() throws IOException {
        postgres.close();
    }

    @Test
    void restoresOneMomentWithItsRulesWhileWritesGoOn() throws Exception {
        Rows source = migrated();
        source.execute(PATIENT + EXAM + EVENT + EVENT + "delete from sound_label where slug = 'artefact'");
        Map<String, String> before = source.digests();
        // Stops the backup at this table, after the audit trail and before the patients.
        source.execute("""
                alter table exam enable row level security, force row level security;
                create policy waiting on exam using ((select pg_advisory_xact_lock_shared(1))::text = '')""");
        Path file = folder.resolve("backup.zip");
        try (ExecutorService background = Executors.newSingleThreadExecutor()) {
            Future<Manifest> backup;
            try (Connection held = source.hold("select pg_advisory_xact_lock(1)")) {
                backup = background.submit(() -> Backup.write(source.source(), file, null));
                source.awaitWaiterFor("advisory");
                source.execute(PATIENT + EVENT);
                assertThat(file).doesNotExist();
            }
            backup.get();
        }
        Rows target = postgres.newDatabase().rows();

        restore(file, target);

        assertThat(target.digests()).isEqualTo(before).isNotEqualTo(source.digests());
        assertThat(target.rules()).isEqualTo(source.rules());
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
        assertThat(folder.toFile().list()).containsExactly("backup.zip");
        target.execute(EVENT);
        try (Connection connection = target.source().getConnection()) {
            assertThat(AuditChain.verify(connection, null))
                    .isInstanceOfSatisfying(
                            AuditChain.Whole.class,
                            trail -> assertThat(trail.events()).isEqualTo(3));
        }
    }

    @Test
    void takesTheFirstSchemaThroughEveryMigration() throws Exception {
        Rows old = postgres.newDatabase().rows();
        Flyway.configure().dataSource(old.source()).target("1").load().migrate();
        old.execute(PATIENT_OF.formatted("") + EXAM + RECORDING
                + "create table notes (id serial); insert into notes default values");
        Rows target = postgres.newDatabase().rows();

        assertThat(restore(backupOf(old), target)).containsExactly("notes");

        assertThat(target.texts(
                        "select concat_ws(' ', kind, fingerprint, warnings, c.bytes) from recording, audio_chunk c"))
                .containsExactly("HEART hash {\"cut short\"} \\x00ff0a5c");
        assertThat(
                        target.texts(
                                "select name from patient join account_clinic using (clinic_id) join clinic c on c.id = clinic_id"))
                .containsExactly("Main clinic");
        assertThat(target.rules()).isEqualTo(migrated().rules());
    }

    @Test
    void noDamageGoesUnnoticed() throws Exception {
        Rows source = migrated();
        source.execute(PATIENT + EVENT);
        Path file = backupOf(source);
        byte[] whole = Files.readAllBytes(file);
        Manifest contents = manifestOf(file);
        var random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 200; round++) {
            int at = random.nextInt(whole.length);
            Files.write(file, Arrays.copyOf(whole, at));
            assertThatThrownBy(() -> manifestOf(file)).hasMessageContaining("damaged, cut short");

            byte[] changed = whole.clone();
            changed[at] ^= (byte) (1 << random.nextInt(8));
            Files.write(file, changed);
            try {
                // Some bytes of an archive, such as its dates, hold nothing that is restored.
                assertThat(manifestOf(file)).isEqualTo(contents);
            } catch (RefusedException e) {
                assertThat(e).hasMessageContaining("damaged");
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(100);

        Files.write(file, whole);
        try (FileSystem archive = FileSystems.newFileSystem(file)) {
            Files.writeString(archive.getPath("tables/patient.copy"), "other rows");
        }
        assertThatThrownBy(() -> manifestOf(file)).hasMessageContaining("checksum of tables/patient.copy");
    }

    @Test
    void theCommandEncryptsUnlessToldOtherwiseAndClearsWhatAKilledOneLeft() throws Exception {
        OwnPostgres.Owned source = postgres.newDatabase();
        Schema.migrate(source.source());
        source.rows()
                .execute(
                        PATIENT
                                + "insert into audio_chunk select 'hash', n, sha256(int4send(n)) from generate_series(1, 9000) n");
        Map<String, String> without = new HashMap<>(source.settings());
        without.put("AUSCULT_BACKUP_PASSPHRASE", "");
        Portal.Outcome refused = Portal.run(without, "backup", folder.toString());
        assertThat(refused.status()).isOne();
        assertThat(refused.err()).contains("AUSCULT_BACKUP_PASSPHRASE", "--plain");
        assertThat(folder).isEmptyDirectory();
        Path plain = Path.of(Portal.run(without, "backup", folder.toString(), "--plain")
                .out()
                .strip());
        assertThat(manifestOf(plain).rows()).isGreaterThan(9000);

        Files.createFile(folder.resolve(".auscult-1.partial"));
        Files.createFile(folder.resolve("auscult-2.partial"));
        Path file;
        try (FileChannel running = FileChannel.open(folder.resolve("auscult-3.partial"), CREATE, WRITE)) {
            running.lock();
            file = Path.of(Portal.run(source.settings(), "backup", folder.toString())
                    .out()
                    .strip());
        }

        assertThat(folder.toFile().list((any, name) -> name.endsWith(".partial")))
                .containsExactly("auscult-3.partial");
        assertThat(file).content(ISO_8859_1).doesNotContain("tables/", "manifest");
        assertThatThrownBy(() -> manifestOf(file)).hasMessageContaining("AUSCULT_BACKUP_PASSPHRASE");
        assertThatThrownBy(() -> BackupFile.open(file, new Passphrase("another")))
                .hasMessageContaining("not this backup's");
        var passphrase = new Passphrase(Portal.PASSPHRASE);
        Rows target = postgres.newDatabase().rows();
        try (BackupFile backup = BackupFile.open(file, passphrase)) {
            Restore.into(target.source(), backup);
        }
        assertThat(target.digests()).isEqualTo(source.rows().digests());
        byte[] whole = Files.readAllBytes(file);
        byte[] changed = whole.clone();
        changed[whole.length / 2] ^= 1;
        for (byte[] damaged :
                List.of(changed, Arrays.copyOf(whole, 40), Arrays.copyOf(whole, 70), Arrays.copyOf(whole, 2 << 16))) {
            Files.write(file, damaged);
            assertThatThrownBy(() -> BackupFile.open(file, passphrase)).hasMessageContaining("damaged, cut short");
        }
    }

    @Test
    void refusesTheDatabaseAndTheBackupOfANewerRelease() throws Exception {
        Rows newer = migrated();
        newer.execute("""
                insert into flyway_schema_history
                values (999, '999', 'later', 'SQL', 'V999__later.sql', 1, 'clinic', now(), 0, true)""");
        Path file = backupOf(newer);

        assertThatThrownBy(() -> Schema.migrate(newer.source()))
                .hasMessageContainingAll("newer release", "V999__later.sql");
        assertThatThrownBy(() -> manifestOf(file)).hasMessageContaining("newer release");
    }

    @Test
    void aRefusalOrAFailureChangesNothing() throws Exception {
        Rows source = migrated();
        source.execute(PATIENT);
        Path good = backupOf(source);
        Map<String, String> before = source.digests();
        assertThatThrownBy(() -> restore(good, source)).hasMessageContaining("not empty");
        assertThatThrownBy(() -> Backup.write(source.source(), good, null)).hasMessageContaining("exists");
        assertThat(source.digests()).isEqualTo(before);

        Rows target = postgres.newDatabase().rows();
        assertThatThrownBy(() -> backupOf(target)).hasMessageContaining("nothing of Auscult");
        source.execute("alter table worksheet add column meddled text");
        assertThatThrownBy(() -> restore(backupOf(source), target)).hasMessageContaining("meddled");
        restore(good, target);
        assertThat(target.digests()).isEqualTo(before);

        assertThatThrownBy(() -> restore(good, postgres.newDatabase("LATIN1").rows()))
                .hasMessageContaining("UTF8");
    }

    private static Rows migrated() throws Exception {
        Rows rows = postgres.newDatabase().rows();
        Schema.migrate(rows.source());
        return rows;
    }

    private Path backupOf(Rows database) throws Exception {
        Path file = folder.resolve(UUID.randomUUID() + ".zip");
        Backup.write(database.source(), file, null);
        return file;
    }

    private static Manifest manifestOf(Path file) throws IOException {
        try (BackupFile backup = BackupFile.open(file, null)) {
            return backup.manifest();
        }
    }

    private static List<String> restore(Path file, Rows target) throws Exception {
        try (BackupFile backup = BackupFile.open(file, null)) {
            return Restore.into(target.source(), backup);
        }
    }
}
