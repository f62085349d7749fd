package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.List;
import java.util.Map;
import org.assertj.core.data.Offset;
import org.auscult.access.audit.AuditChain;
import org.auscult.access.secret.Secrets;
import org.auscult.base.Sha256;
import org.auscult.cli.backup.BackupFile;
import org.auscult.cli.backup.Manifest;
import org.auscult.cli.backup.Passphrase;
import org.auscult.cli.backup.StoredFiles;
import org.auscult.clinic.analysis.StoredAnalysis;
import org.auscult.learn.analysis.Analyzer;
import org.auscult.learn.analysis.TaskResult;
import org.auscult.learn.evaluation.Reliability;
import org.auscult.learn.model.Ensemble;
import org.auscult.learn.model.ModelBundle;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Opens what each release has stored, on a PostgreSQL of the clinic's own. Mend the code when this fails, never the files. */
class StoredReleaseIT {

    @ParameterizedTest
    @MethodSource("org.auscult.system.StoredRelease#all")
    void itsDatabaseGivesTheSameAnswersAndCanBeBackedUpAgain(StoredRelease release, @TempDir Path folder)
            throws Exception {
        try (var postgres = new OwnPostgres()) {
            OwnPostgres.Owned database = postgres.newDatabase();
            Portal.Outcome restored =
                    Portal.run(database.settings(), "restore", release.backup().toString());
            assertThat(restored.out()).as(restored.err()).startsWith("Restored ");
            assertThat(StoredFiles.in(database.source()).faults()).isEmpty();
            String token = Secrets.generate();
            database.rows().execute("""
                    insert into api_token (id, account_id, digest, created_at)
                    select gen_random_uuid(), id, '%s', now() from account where username = '%s'
                    """.formatted(Sha256.of(token), StoredRelease.ACCOUNT));

            try (Portal portal = Portal.serve(database.settings(), Portal.newFolder(), Portal.freePort())) {
                var api = new Client(portal.address(), token);
                JsonObject answers = JsonParser.parseString(Files.readString(release.answers()))
                        .getAsJsonObject();
                assertThat(answers.size()).isGreaterThan(20);
                answers.asMap().forEach((path, then) -> stillHolds(path, then, StoredRelease.answerTo(api, path)));

                // A model that was not shown to beat guessing must not go on advising.
                Reliability shown = new StoredAnalysis.ResultConverter()
                        .convertToEntityAttribute(Files.readString(release.analysis()))
                        .results()
                        .get("lung-disease")
                        .reliability();
                String mode = shown == Reliability.BETTER_THAN_GUESSING ? "advises" : "research";
                assertThat(api.get("models/modes").text().replaceAll("\\s", ""))
                        .containsPattern("\"lung-disease\",[^}]*\"" + mode + "\"")
                        .containsPattern("\"cough\",[^}]*\"research\"");
                await().atMost(Portal.PATIENCE)
                        .until(() -> database.rows()
                                .texts(
                                        "select id::text from recording_analysis where concern_outdated and not research")
                                .isEmpty());

                try (BackupFile backup = BackupFile.open(
                        Path.of(portal.succeed("backup", folder.toString())), new Passphrase(Portal.PASSPHRASE))) {
                    assertThat(backup.manifest().tables())
                            .extracting(Manifest.Table::name)
                            .containsExactlyInAnyOrderElementsOf(
                                    database.rows().digests().keySet());
                }
            }
            assertThat(database.rows().texts("select act from audit_event where act like '%BACKUP' order by at"))
                    .containsExactly("MADE_BACKUP", "RESTORED_BACKUP", "MADE_BACKUP");
            try (Connection connection = database.source().getConnection()) {
                assertThat(AuditChain.verify(connection, null)).isInstanceOf(AuditChain.Whole.class);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("org.auscult.system.StoredRelease#all")
    void itsModelHearsTheSame(StoredRelease release) throws Exception {
        TaskResult then = new StoredAnalysis.ResultConverter()
                .convertToEntityAttribute(Files.readString(release.analysis()))
                .results()
                .get("lung-disease");
        try (Ensemble model = Ensemble.load(ModelBundle.read(Files.readAllBytes(release.model())))) {
            TaskResult now = Analyzer.analyze(release.sound(), "sound.wav", List.of(model))
                    .results()
                    .get("lung-disease");

            assertThat(now.model()).isEqualTo(then.model());
            assertThat(now.members()).containsOnlyKeys(then.members().keySet()).isNotEmpty();
            then.members()
                    .forEach((member, probabilities) -> areClose(now.members().get(member), probabilities));
            areClose(now.probabilities(), then.probabilities());
        }
    }

    private static void areClose(Map<String, Double> now, Map<String, Double> then) {
        assertThat(now).containsOnlyKeys(then.keySet());
        then.forEach((name, probability) -> assertThat(now.get(name)).isCloseTo(probability, Offset.offset(0.002)));
    }

    /** A later release may add fields. */
    private static void stillHolds(String path, JsonElement then, JsonElement now) {
        if (then instanceof JsonObject fields && now instanceof JsonObject present) {
            fields.asMap().forEach((name, value) -> stillHolds(path + " " + name, value, present.get(name)));
        } else if (then instanceof JsonArray items
                && now instanceof JsonArray present
                && items.size() == present.size()) {
            for (int i = 0; i < items.size(); i++) {
                stillHolds(path + " " + i, items.get(i), present.get(i));
            }
        } else {
            assertThat(now).as(path).isEqualTo(then);
        }
    }
}
