package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Scanner;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.auscult.NeedsPublicRecordings;
import org.auscult.SharedData;
import org.auscult.sound.Sound;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@OnSharedPortal
class RecordingsIT {

    private final Client physician;
    private final String patient;

    RecordingsIT(SharedPortal shared) {
        physician = shared.physician();
        patient = physician.addPatient("Recordings");
    }

    @ParameterizedTest
    @CsvSource({"posterior-left, lung", "mitral, heart", "cough, cough"})
    void thePortalAndTheCommandLineAgree(String site, String kind, @TempDir Path folder) throws Exception {
        Path file = Files.write(
                folder.resolve("a.wav"),
                Synthesizer.wheezing(8, 1).resampled(44_100).toWav());

        JsonObject portal = physician.awaitAnalysis(physician
                .upload(patient, site, "a.wav", Files.readAllBytes(file))
                .string("id"));
        Portal.Outcome printed = Portal.run("analyze", "--kind", kind, "--json", file.toString());

        assertThat(portal.getAsJsonObject("results").keySet()).as(printed.err()).isNotEmpty();
        assertThat(portal.get("results"))
                .isEqualTo(
                        JsonParser.parseString(printed.out()).getAsJsonObject().get("results"));
    }

    @Test
    void theOriginalComesBackByteForByteAndByRange() {
        byte[] wav = Synthesizer.breathing(30, 2).resampled(48_000).toWav();
        Client.Reply created = physician.upload(patient, "trachea", "Müller; 呼吸.wav", wav);
        String original = "recordings/" + created.string("id") + "/original";

        assertThat(created.status()).isEqualTo(201);
        assertThat(created.string("fileName")).isEqualTo("Müller; 呼吸.wav");
        assertThat(physician.get(original).response().body()).isEqualTo(wav);
        Client.Reply part = range(original, "bytes=1000000-2200000");
        assertThat(part.status()).isEqualTo(206);
        assertThat(part.header("Content-Range")).isEqualTo("bytes 1000000-2200000/" + wav.length);
        assertThat(part.response().body()).isEqualTo(Arrays.copyOfRange(wav, 1_000_000, 2_200_001));
        assertThat(range(original, "bytes=-10").response().body())
                .isEqualTo(Arrays.copyOfRange(wav, wav.length - 10, wav.length));
        range(original, "bytes=" + wav.length + "-").isProblem(416, "outside");
    }

    @Test
    void whatIsNotSoundIsRefusedWithItsCauseAndLeavesNoExam() {
        physician
                .upload(patient, "trachea", "a.wav", "Some notes".getBytes(StandardCharsets.UTF_8))
                .isProblem(422, "text, not audio");
        physician.upload(patient, "trachea", "a.wav", new byte[0]).isProblem(422, "empty");
        physician
                .upload(patient, "trachea", new Sound(new float[31 * 60 * 2000], 2000))
                .isProblem(422, "30 minutes");
        physician.upload(patient, "elbow", Synthesizer.breathing(3, 1)).isProblem(400, "posterior-left");

        assertThat(physician.get("patients/" + patient + "/exams").string("total"))
                .isEqualTo("0");
    }

    @Test
    void aFileOverTheLimitIsRefusedBeforeItIsSent() throws IOException {
        HttpRequest request = physician
                .api
                .request("patients/" + patient + "/recordings?site=trachea")
                .build();
        try (var socket = new Socket(request.uri().getHost(), request.uri().getPort())) {
            String head =
                    "POST %s HTTP/1.1\r\nHost: localhost\r\nAuthorization: %s\r\nContent-Type: multipart/form-data; boundary=b\r\nContent-Length: %d\r\n\r\n--b\r\n"
                            .formatted(
                                    request.uri().getPath(),
                                    request.headers()
                                            .firstValue("Authorization")
                                            .orElseThrow(),
                                    201 << 20);
            socket.setSoTimeout(60_000);
            socket.getOutputStream().write(head.getBytes(StandardCharsets.UTF_8));

            assertThat(new Scanner(socket.getInputStream(), StandardCharsets.UTF_8)
                            .useDelimiter("}")
                            .next())
                    .startsWith("HTTP/1.1 413")
                    .contains("200 MB");
        }
    }

    @Test
    void silenceIsFlaggedAtOnceAndGetsNoDiagnosis() {

        Client.Reply created = physician.upload(patient, "trachea", new Sound(new float[80_000], 8000));

        assertThat(created.string("advice")).contains("silent");
        assertThat(physician.awaitAnalysis(created.string("id")).get("quality").getAsString())
                .isEqualTo("silent");
        assertThat(physician.get("exams/" + created.string("examId")).json().getAsJsonArray("opinions"))
                .isNotEmpty()
                .allMatch(opinion ->
                        opinion.getAsJsonObject().getAsJsonArray("chances").isEmpty());
    }

    @ParameterizedTest
    @ValueSource(ints = {2000, 192_000})
    void stereoWithADeadChannelIsUsableAtAnyRate(int rate) {
        float[] live = Synthesizer.breathing(6, 4).resampled(rate).samples();
        float[] interleaved = new float[2 * live.length];
        for (int i = 0; i < live.length; i++) {
            interleaved[2 * i + 1] = live[i];
        }
        ByteBuffer wav = ByteBuffer.wrap(new Sound(interleaved, rate).toWav()).order(ByteOrder.LITTLE_ENDIAN);
        wav.putShort(22, (short) 2)
                .putInt(28, 4 * rate)
                .putShort(32, (short) 4); // Channels, bytes a second and a frame.

        JsonObject created = physician
                .upload(patient, "trachea", "wrong-extension.mp3", wav.array())
                .json();

        assertThat(created.get("quality").getAsString()).isEqualTo("ok");
        assertThat(created.get("seconds").getAsDouble()).isCloseTo(6, within(0.01));
    }

    @Test
    void aFileCutShortIsKeptWithAWarning() {
        byte[] wav = Synthesizer.breathing(10, 3).toWav();

        assertThat(physician
                        .upload(patient, "trachea", "a.wav", Arrays.copyOf(wav, wav.length / 2))
                        .json()
                        .get("warnings")
                        .toString())
                .contains("cut short");
    }

    @NeedsPublicRecordings
    @Test
    void everyOrdinaryFormatIsStoredAnalysedAndPlayable() throws IOException {
        Path formats = SharedData.path("data/formats");
        for (String line : Files.readAllLines(formats.resolve("INDEX.csv")).stream()
                .skip(1)
                .filter(row -> !row.contains("empty"))
                .toList()) {
            String[] columns = line.split(",", -1);
            Client.Reply created =
                    physician.upload(patient, "trachea", columns[0], Files.readAllBytes(formats.resolve(columns[0])));

            assertThat(created.status()).as(columns[0] + created.text()).isEqualTo(201);
            physician.awaitAnalysis(created.string("id"));
            byte[] wav = physician
                    .get("sounds/" + created.string("id") + "/audio")
                    .response()
                    .body();
            double played = (wav.length - 44) / 16_000.0;
            assertThat(played).as(columns[0]).isCloseTo(Double.parseDouble(columns[4]), within(0.15));
            assertThat(physician
                            .get("sounds/" + created.string("id") + "/spectrogram")
                            .status())
                    .as(columns[0])
                    .isEqualTo(200);
        }
    }

    @Test
    void identicalAudioUnderSomeoneElseIsPointedOutUntilItIsVoided() {
        Sound sound = Synthesizer.crackling(4, 99);
        String first = physician.upload(patient, "trachea", sound).string("id");
        Client.Reply second = physician.upload(physician.addPatient("Someone else"), "trachea", sound);

        assertThat(second.json().get("alsoFiledUnder").getAsString()).isEqualTo(patient);
        physician.post("recordings/" + first + "/void", Map.of("reason", "Wrong patient"));
        assertThat(physician.get("recordings/" + second.string("id")).json().getAsJsonArray("alsoFiledUnder"))
                .isEmpty();
    }

    @Test
    void uploadsThatArriveTogetherShareOneExam() {
        List<CompletableFuture<Client.Reply>> uploads = IntStream.range(0, 4)
                .mapToObj(seed -> CompletableFuture.supplyAsync(
                        () -> physician.upload(patient, "trachea", Synthesizer.breathing(3, seed)),
                        task -> new Thread(task).start()))
                .toList();

        assertThat(uploads.stream()
                        .map(upload -> upload.join().string("examId"))
                        .distinct())
                .hasSize(1);
    }

    private Client.Reply range(String path, String range) {
        return physician.send(physician.api.request(path).header("Range", range));
    }
}
