package org.auscult.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.auscult.api.health.RequestLimits;
import org.auscult.base.Sha256;
import org.auscult.cli.backup.Backup;
import org.auscult.cli.backup.StoredFiles;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

@OnSharedPortal
class LoadAndDamageIT {

    private static final String FLIP_A_BIT =
            "update audio_chunk set bytes = set_byte(bytes, 7, get_byte(bytes, 7) # 1)";

    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    private final SharedPortal shared;
    private final Client physician;
    private final String patient;

    LoadAndDamageIT(SharedPortal shared) {
        this.shared = shared;
        this.physician = shared.physician();
        this.patient = physician.addPatient("Resent");
    }

    @Test
    void aRepeatWithTheSameKeyAnswersWithTheFirstRecording() {
        byte[] wav = Synthesizer.breathing(3, 1801).toWav();
        String key = UUID.randomUUID().toString();
        List<CompletableFuture<Client.Reply>> together = IntStream.range(0, 3)
                .mapToObj(number -> CompletableFuture.supplyAsync(
                        () -> upload(patient, "trachea", wav, key), task -> new Thread(task).start()))
                .toList();
        Client.Reply first = together.getFirst().join();
        String exam = "exams/" + first.string("examId");

        assertThat(together).extracting(upload -> upload.join().string("id")).containsOnly(first.string("id"));
        upload(patient, "trachea", Synthesizer.breathing(3, 1802).toWav(), key).isProblem(422, "another file");
        upload(patient, "mitral", wav, key).isProblem(422, "position");
        upload(physician.addPatient("Other"), "trachea", wav, key).isProblem(422, "patient");
        upload(patient, "trachea", wav, "k".repeat(256)).isProblem(422, "longer than 255");

        physician.post(exam + "/void", Map.of("reason", "Test"));
        Client.Reply late = upload(patient, "trachea", wav, key);

        assertThat(late.status()).isEqualTo(201);
        assertThat(late.string("id")).isEqualTo(first.string("id"));
        assertThat(physician.get("patients/" + patient + "/exams").string("total"))
                .isEqualTo("1");
    }

    @Test
    void thePageSendsAgainWithoutADuplicateAndWarnsOfARealOne() throws IOException {
        byte[] wav = Synthesizer.breathing(3, 1803).toWav();
        String exam = physician.post("patients/" + patient + "/exams", Map.of()).string("id");
        Tab tab = shared.tabOf(CHROMIUM, "physician");
        tab.page.navigate("/physician/exam?id=" + exam);
        tab.page.evaluate("""
                () => {
                  const send = fetch;
                  window.fetch = async (path, options) => {
                    const answer = await send(path, options);
                    if (!path.includes("/recordings?")) return answer;
                    window.fetch = send;
                    throw new TypeError("The answer was lost");
                  };
                }""");
        tab.chooseFiles(new FilePayload("trachea.wav", "audio/wav", wav));
        tab.press("Upload 1 file");
        tab.sees("The server cannot be reached.");
        tab.press("Upload 1 file");
        tab.expect("#uploads .filed").not().containsText("identical");
        tab.expect("#uploads .filed").hasCount(1);
        JsonArray filed = JsonParser.parseString(
                        physician.get("exams/" + exam + "/recordings").text())
                .getAsJsonArray();
        assertThat(filed).hasSize(1);

        Client.Reply copy = physician.upload(patient, "posterior-left", "copy.wav", Arrays.copyOf(wav, wav.length + 2));

        assertThat(copy.json().get("warnings").toString()).contains("identical audio already, at: Trachea");
        tab.page.reload();
        tab.expect(".take[data-position=posterior-left]").containsText("identical audio already");
        physician.post(
                "recordings/" + filed.get(0).getAsJsonObject().get("id").getAsString() + "/void",
                Map.of("reason", "Test"));
        assertThat(physician.get("recordings/" + copy.string("id")).json().getAsJsonArray("warnings"))
                .isEmpty();
    }

    @Test
    void damagedAudioIsRefusedFoundByBothChecksAndRepairedByAnUpload(@TempDir Path folder) throws Exception {
        byte[] wav = Synthesizer.breathing(25, 1804).resampled(48_000).toWav();
        String recording = physician.upload(patient, "trachea", "a.wav", wav).string("id");
        String original = "recordings/" + recording + "/original";
        String chunk = " where number = 1 and sha256 = '" + Sha256.of(wav) + "'";
        String data = shared.portal().data().toString();
        Rows rows = Rows.of(shared.portal());
        physician.awaitAnalysis(recording);

        rows.execute(FLIP_A_BIT + chunk);

        physician.get(original).isProblem(409, "damaged");
        physician
                .send(physician.api.request(original).header("Range", "bytes=1048576-1048600"))
                .isProblem(409, "chunk 1 has changed");
        physician.get("sounds/" + recording + "/audio").isProblem(409, "damaged");
        Portal.Outcome verified = Portal.run("verify", "--data", data);
        assertThat(verified.status()).isOne();
        assertThat(verified.err()).contains("recording " + recording + " has changed", "missing: 1 of");

        rows.execute("delete from audio_chunk" + chunk);
        Path backup = folder.resolve("backup.zip");
        Backup.write(rows.source(), backup, null);
        Portal.Outcome checked = Portal.run("restore", "--check", backup.toString());
        assertThat(checked.status()).isOne();
        assertThat(checked.err()).contains("recording " + recording + " lacks its chunk 1");

        rows.execute("update audio_chunk set bytes = 'x'" + chunk.replace("= 1 ", "= 0 "));
        physician.upload(patient, "trachea", "again.wav", wav);
        assertThat(physician.get(original).response().body()).isEqualTo(wav);
        assertThat(StoredFiles.in(rows.source()).faults()).isEmpty();
    }

    @Test
    void aReferralWithADamagedSoundIsRefusedAndNotCutShort() throws Exception {
        Client.Reply filed =
                physician.upload(physician.addPatient("Referred"), "trachea", Synthesizer.breathing(3, 1805));
        Map<String, Object> review = Map.of("revision", 0, "findings", Map.of(filed.string("id"), List.of("normal")));
        String report = physician
                .post("exams/" + filed.string("examId") + "/reports", review)
                .string("id");
        Client.Reply whole = physician.get("reports/" + report + "/referral");
        // Signing left its sound in the portal's memory, so the report is pointed at one that was never played.
        byte[] wav = Synthesizer.breathing(3, 1806).toWav();
        String unplayed = physician.upload(patient, "trachea", "a.wav", wav).string("id");
        physician.awaitAnalysis(unplayed);
        String point =
                "set session_replication_role = replica; update report set json = replace(json, '%s', '%s') where id = '%s'";
        Rows rows = Rows.of(shared.portal());

        rows.execute(FLIP_A_BIT + " where sha256 = '" + Sha256.of(wav) + "'");
        rows.execute(point.formatted(filed.string("id"), unplayed, report));
        Client.Reply damaged = physician.get("reports/" + report + "/referral");
        rows.execute(point.formatted(unplayed, filed.string("id"), report));
        rows.execute(FLIP_A_BIT + " where sha256 = '" + Sha256.of(wav) + "'");

        damaged.isProblem(409, "damaged");
        assertThat(whole.header("Content-Length"))
                .isEqualTo(String.valueOf(whole.response().body().length));
    }

    @Test
    void aDatasetWithADamagedSoundIsRefusedAndNotCutShort() throws Exception {
        var curator = new Curator(shared.admin());
        String source = curator.importAll(Curator.study("exported")).string("id");
        String version = curator.freeze(curator.dataset("lung-disease", Map.of("imports", List.of(source))))
                .string("id");
        String flip = FLIP_A_BIT + """
                 where sha256 = (select max(r.sha256) from recording r join version_member m on m.recording_id = r.id
                    where m.version_id = '%s')""".formatted(version);
        Rows rows = Rows.of(shared.portal());

        rows.execute(flip);
        Client.Reply damaged = shared.admin().get("dataset-versions/" + version + "/export");
        rows.execute(flip);

        damaged.isProblem(409, "damaged");
    }

    @Test
    void aChangedLabelOfAFrozenVersionIsFound() throws Exception {
        var curator = new Curator(shared.admin());
        String source = curator.importAll(Curator.study("verified")).string("id");
        String version = curator.freeze(curator.dataset("lung-disease", Map.of("imports", List.of(source))))
                .string("id");
        Rows rows = Rows.of(shared.portal());
        String relabel =
                "set auscult.erasing = 'on'; update version_member set json = replace(json, '%s', '%s') where version_id = '%s'";

        rows.execute(relabel.formatted("asthma", "damaged", version));
        List<String> faults = StoredFiles.in(rows.source()).faults();
        rows.execute(relabel.formatted("damaged", "asthma", version));

        assertThat(faults).containsExactly("The dataset version " + version + " has changed.");
        assertThat(StoredFiles.in(rows.source()).faults()).isEmpty();
    }

    @Test
    void partsOfThePlayableWavAreThoseOfTheWhole() {
        String audio = "sounds/"
                + physician
                        .upload(patient, "trachea", Synthesizer.breathing(6, 1805))
                        .string("id") + "/audio";
        byte[] whole = physician.get(audio).response().body();

        Client.Reply part = physician.send(physician.api.request(audio).header("Range", "bytes=41-70000"));

        assertThat(part.header("Content-Range")).isEqualTo("bytes 41-70000/" + whole.length);
        assertThat(part.response().body()).isEqualTo(Arrays.copyOfRange(whole, 41, 70_001));
    }

    @Test
    void stalledUploadsHoldUpNeitherHealthNorOtherAccounts() throws Exception {
        Client stalling = shared.portal().addUser("test-stalling", "physician");
        List<Socket> sockets = new ArrayList<>();
        try {
            while (sockets.size() < RequestLimits.THREADS + 20) {
                sockets.add(stalled(stalling, "POST", "patients/" + patient + "/recordings?site=trachea"));
            }
            await().atMost(Portal.PATIENCE).until(() -> answered(sockets) >= sockets.size() - 24);

            Client.Reply refused = stalling.upload(patient, "trachea", "a.wav", new byte[9]);

            refused.isProblem(429, "24 uploads at once");
            assertThat(refused.header("Retry-After")).isEqualTo("5");
            assertThat(stalling.get("/health/live").status()).isEqualTo(200);
            assertThat(stalling.get("patients/" + patient).status()).isEqualTo(200);
            assertThat(physician
                            .upload(patient, "trachea", Synthesizer.breathing(3, 1806))
                            .status())
                    .isEqualTo(201);
        } finally {
            sockets.forEach(IOUtils::closeQuietly);
        }
        await().atMost(Portal.PATIENCE)
                .until(() -> stalling.upload(patient, "trachea", "a.wav", new byte[9])
                                .status()
                        == 422);
    }

    @Test
    void aStalledFileOfAnImportHoldsNoLockAndLeavesNothing() throws Exception {
        Client admin = shared.admin();
        String path =
                "imports/" + admin.post("imports", Map.of("name", "Stalled")).string("id");
        List<Path> before = scratchFiles();

        try (Socket unused = stalled(admin, "PUT", path + "/files?name=a.zip")) {
            await().atMost(Portal.PATIENCE).until(() -> !before.containsAll(scratchFiles()));

            assertThat(admin.put(path + "/name", Map.of("name", "Renamed meanwhile"))
                            .status())
                    .isEqualTo(200);
        }

        await().atMost(Portal.PATIENCE).until(() -> before.containsAll(scratchFiles()));
        admin.post(path + "/preview", Map.of()).isProblem(422, "No file has been sent");
    }

    private List<Path> scratchFiles() throws IOException {
        try (Stream<Path> files = Files.list(shared.portal().data().resolve("run/portal"))) {
            return files.filter(file -> file.getFileName().toString().startsWith("audio-"))
                    .toList();
        }
    }

    /** Sends the start of a body, and then nothing. */
    private static Socket stalled(Client sender, String method, String path) throws IOException {
        HttpRequest request = sender.api.request(path).build();
        URI address = request.uri();
        String head =
                "%s %s?%s HTTP/1.1\r\nHost: localhost\r\nAuthorization: %s\r\nContent-Type: multipart/form-data; boundary=b\r\nContent-Length: 9999\r\n\r\n--b\r\n"
                        .formatted(
                                method,
                                address.getPath(),
                                address.getQuery(),
                                request.headers().firstValue("Authorization").orElseThrow());
        var socket = new Socket(address.getHost(), address.getPort());
        socket.getOutputStream().write(head.getBytes(UTF_8));
        return socket;
    }

    private static int answered(List<Socket> sockets) throws IOException {
        int count = 0;
        for (Socket socket : sockets) {
            count += Integer.signum(socket.getInputStream().available());
        }
        return count;
    }

    @Test
    void aLongValueIsNotEchoed() {
        String value = "x".repeat(500_000);

        for (String field : List.of("sex", "birthDate", "version")) {
            Client.Reply refused = physician.post("patients", Map.of(field, value));

            assertThat(refused.status()).isIn(400, 422);
            assertThat(refused.text()).hasSizeLessThan(2200);
        }
    }

    private Client.Reply upload(String owner, String site, byte[] wav, String key) {
        return physician.send(physician
                .api
                .uploadRequest("patients/" + owner + "/recordings?site=" + site, "a.wav", wav)
                .header("Idempotency-Key", key));
    }
}
