package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.auscult.access.secret.Secrets;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A portal whose data folder, with the embedded database, is on a disk of 1 GB. */
@Tag("slow")
class FullDiskIT {

    private static SmallDisk disk;
    private static Portal portal;
    private static Client api;

    @BeforeAll
    static void start() throws Exception {
        Path data = Portal.newFolder();
        disk = new SmallDisk(data);
        portal = new Portal(disk.entrance(), Map.of(), data, Portal.freePort());
        portal.awaitReady();
        api = portal.addUser("tester", "physician,admin");
    }

    @AfterAll
    static void stop() {
        portal.close();
        disk.close();
    }

    @Test
    void uploadsStopShortOfTheLastRoomWhichIsLeftForReports() throws Exception {
        String patient = api.addPatient("Reserve");
        Client.Reply recording = api.upload(patient, "mitral", "noise.wav", Uploads.newFile());
        api.awaitAnalysis(recording.string("id"));
        disk.fillBut(100 << 20);

        api.upload(patient, "mitral", "noise.wav", Uploads.newFile()).isProblem(507, "disk is full");
        assertThat(api.get("/health/ready").status()).isEqualTo(503);
        assertThat(api.get("/health/ready").text()).contains("\"disk\",\"status\":\"DOWN\"");
        assertThat(api.post(
                                "exams/" + recording.string("examId") + "/reports",
                                Map.of("revision", 0, "findings", Map.of(recording.string("id"), List.of("normal"))))
                        .status())
                .isEqualTo(201);

        disk.makeRoom();
        awaitReady();
        assertThat(api.upload(patient, "mitral", "noise.wav", Uploads.newFile()).status())
                .isEqualTo(201);
    }

    @Test
    void aDiskWithoutAFreeByteLosesNothingEvenIfPostgresDiesOnIt() throws Exception {
        var curator = new Curator(api);
        curator.importAll(Curator.study("before"));
        try (var uploads = new Uploads(api)) {
            uploads.awaitMore(4);
            disk.fillBut(0);
            Client.Reply refused =
                    await().atMost(Portal.PATIENCE).until(this::addPatientOnFullDisk, reply -> reply.status() != 201);
            assertThat(refused.status()).as(refused.text()).isIn(503, 507);
            assertThat(api.get("/health/ready").status()).isEqualTo(503);

            Portal.kill(disk.seen(portal.data()).resolve("postgres/postmaster.pid"));
            await().atMost(Portal.PATIENCE).until(() -> {
                disk.fillBut(0);
                return portal.printed().contains("Trying again");
            });
            disk.makeRoom();

            uploads.awaitMore(4);
            uploads.allSurviveIn(api);
            assertThat(uploads.refusals()).containsOnlyKeys(503, 507);
        }
        awaitReady();
        curator.importAll(Curator.study("after"));
    }

    private Client.Reply addPatientOnFullDisk() throws IOException {
        disk.fillBut(0);
        return api.post(
                "patients",
                Map.of("mrn", Secrets.generate().substring(0, 20), "familyName", "Full", "birthDate", "1960-03-04"));
    }

    private static void awaitReady() {
        await().atMost(Portal.PATIENCE).until(() -> api.get("/health/ready").status() == 200);
    }
}
