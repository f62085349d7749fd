package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import org.auscult.sound.Synthesizer;
import org.junit.jupiter.api.Test;

class CrashIT {

    @Test
    void anAnalysisCutOffByACrashRunsAgainByItself() throws Exception {
        Path data = Portal.newFolder();
        int port = Portal.freePort();
        Client physician;
        String recording;
        try (Portal portal = Portal.serve(data, port);
                Connection connection = DriverManager.getConnection(portal.databaseUrl());
                Statement sql = connection.createStatement()) {
            physician = portal.addUser("tester", "physician");
            // Holds the analysis half way, where it asks for its models.
            connection.setAutoCommit(false);
            sql.execute("lock table stored_model");
            recording = physician
                    .upload(physician.addPatient("Crash"), "trachea", Synthesizer.breathing(5, 1))
                    .string("id");
            await().atMost(Portal.PATIENCE)
                    .until(() -> sql.executeQuery("select from pg_locks where not granted")
                            .next());
            assertThat(physician
                            .get("recordings/" + recording)
                            .json()
                            .get("analysis")
                            .isJsonNull())
                    .isTrue();

            portal.killLauncher();
            ProcessHandle server = ProcessHandle.of(Long.parseLong(Files.readString(data.resolve("run/portal.pid"))))
                    .orElseThrow();
            server.destroyForcibly();
            await().atMost(Portal.PATIENCE).until(() -> server.info().command().isEmpty());
        }
        try (Portal portal = Portal.serve(data, port)) {
            assertThat(physician.awaitAnalysis(recording).get("seconds").getAsDouble())
                    .isEqualTo(5);
            assertThat(portal.stop()).isZero();
        }
    }
}
