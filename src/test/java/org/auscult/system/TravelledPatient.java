package org.auscult.system;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.auscult.annotation.Drawn;
import org.auscult.corpus.layout.Origins;
import org.auscult.sound.synthetic.Synthesizer;

/** A patient whose name, number and sounds are sent along every way that they can take. */
final class TravelledPatient {

    private static final String NAME = "Forgotten";
    private static final String PHONE = "+44 7700 900461";
    private static final String GUARDIAN = "Unremembered";

    final String id;
    final String mrn;
    final String subject;

    /** What a search of the database must find before her erasure, and not after it. */
    final Set<String> traces = new HashSet<>();

    private final SharedPortal shared;
    private final Client physician;
    private final byte[] voided = sound(1);
    private final byte[] waiting = sound(2);
    private final byte[] sharedSound = Synthesizer.wheezing(6, 92).toWav();

    TravelledPatient(SharedPortal shared) {
        this.shared = shared;
        physician = shared.physician();
        id = physician.addPatient(NAME);
        mrn = physician.put("patients/" + id + "/consent", Map.of()).string("mrn");
        subject = Origins.opaqueId(Origins.CLINIC, UUID.fromString(id));
        assertThat(physician
                        .put(
                                "patients/" + id,
                                Map.of(
                                        "mrn",
                                        mrn,
                                        "familyName",
                                        NAME,
                                        "givenName",
                                        "Test",
                                        "birthDate",
                                        "1960-03-04",
                                        "phone",
                                        PHONE,
                                        "guardian",
                                        GUARDIAN))
                        .string("phone"))
                .isEqualTo(PHONE);
        traces.addAll(List.of(NAME, mrn, subject, PHONE, GUARDIAN));
    }

    void isExaminedAndReported() throws IOException, SQLException {
        Client.Reply filed = physician.upload(id, "trachea&device=" + NAME + "&tag=" + NAME, NAME + ".wav", sound(3));
        String recording = filed.string("id");
        String second = physician
                .upload(id, "posterior-left&device=Erasure", "b.wav", sharedSound)
                .string("id");
        post("recordings/" + recording + "/questions", Map.of("text", "Does " + NAME + " wheeze?"));
        shared.admin()
                .post("campaigns", Map.of("name", "Test erasure", "opinions", 1, "recordings", List.of(recording)));
        Specialist.join(shared, "eraser").submit(recording, Drawn.region("wheeze", 1, 2));
        Map<String, List<String>> findings = Map.of(recording, List.of("wheeze"), second, List.of("wheeze"));
        String report = post(
                        "exams/" + filed.string("examId") + "/reports",
                        Map.of(
                                "revision",
                                0,
                                "diagnoses",
                                List.of("copd"),
                                "note",
                                NAME + " " + mrn,
                                "findings",
                                findings))
                .string("id");
        physician.put("reports/" + report + "/release", Map.of());
        Rows.of(shared.portal())
                .execute("insert into delivery values (gen_random_uuid(), '" + filed.string("examId")
                        + "', 'mail', null, '', '', '" + mrn + "', 'DELIVERED', 1, '', now(), now())");
    }

    void hasVoidedRecordings() {
        Client.Reply filed = physician.upload(id, "trachea", mrn + ".wav", voided);
        post("recordings/" + filed.string("id") + "/void", Map.of("reason", NAME + " coughed"));
        String corrected =
                physician.upload(id, "trachea", NAME + ".wav", sound(4)).string("id");
        post("recordings/" + corrected + "/move", Map.of("site", "lateral-left"));
        post("exams/" + filed.string("examId") + "/void", Map.of("reason", NAME + " left"));
    }

    /** Returns the other patient's report, which is being amended and still lists her recording. */
    String wasMisfiledInAnothersReport() {
        String other = physician.addPatient("Mistaken");
        Client.Reply own = physician.upload(other, "trachea", Synthesizer.breathing(3, 9101));
        Client.Reply hers = physician.upload(other, "posterior-left", NAME + ".wav", sound(5));
        String report = sign(own, hers);
        post("exams/" + own.string("examId") + "/amend", Map.of("reason", "Wrong recording"));
        transfer("recordings/" + hers.string("id"), id, "It is " + NAME + "'s");
        return report;
    }

    /** One exam is hers, and one comes back to its patient. Returns that patient's retracted report. */
    String hadAnExamMovedToHerAndOn() {
        String other = physician.addPatient("Returned");
        transfer(
                "exams/"
                        + physician
                                .upload(other, "trachea", NAME + ".wav", sound(6))
                                .string("examId"),
                id,
                NAME);
        Client.Reply own = physician.upload(other, "trachea", Synthesizer.breathing(3, 9102));
        String report = sign(own);
        post(report + "/retract", Map.of("reason", "Wrong chart"));
        String moved =
                transfer("exams/" + own.string("examId"), id, "Wrong chart").string("id");
        transfer("exams/" + moved, other, "Not " + NAME + " after all");
        return report;
    }

    /** Returns the other's recording. One more was filed under her name, and then moved to them. */
    Client.Reply sharesASoundWithAnother() {
        String other = physician.addPatient("Other");
        byte[] theirs = Synthesizer.breathing(3, 9103).toWav();
        transfer(
                "recordings/"
                        + physician
                                .upload(id, "trachea", NAME + " " + mrn + ".wav", theirs)
                                .string("id"),
                other,
                "Wrong chart");
        return physician.upload(other, "posterior-left", "c.wav", sharedSound);
    }

    /** Returns a physician of another clinic, whose inbox has the shared sound. */
    Client waitsInTheInboxes() throws IOException, SQLException, InterruptedException {
        String clinic = "Elsewhere " + UUID.randomUUID();
        Rows.of(shared.portal())
                .execute("insert into clinic values (gen_random_uuid(), 0, '" + clinic + "', true, null, now())");
        Client elsewhere =
                Specialist.join(shared, "elsewhere", "PHYSICIAN").onlyIn(clinic).api();
        assertThat(physician.api.upload("inbox", mrn + " RLL.wav", waiting).statusCode())
                .isBetween(200, 201);
        assertThat(elsewhere.api.upload("inbox", "unnamed.wav", sharedSound).statusCode())
                .isBetween(200, 201);
        return elsewhere;
    }

    /** Under her record number: her voided sound, one that the clinic never had, and a file without sound. */
    String isInAFinishedImport() {
        return new Curator(shared.admin())
                .importAll(study(
                        0, Map.of(NAME + "-1.wav", voided, NAME + "-2.wav", sound(7), NAME + "-3.wav", new byte[99])))
                .string("id");
    }

    Map<String, byte[]> studyOfHerInboxSound(int number) {
        return study(number, Map.of(NAME + "-4.wav", waiting, NAME + "-5.wav", sound(7 + number)));
    }

    /** With one other subject. */
    private Map<String, byte[]> study(int number, Map<String, byte[]> hers) {
        Map<String, byte[]> files = new HashMap<>(hers);
        var table = new StringBuilder(
                "file,patient,label,site,device\nkept.wav,stays-" + number + ",healthy,trachea,Erasure\n");
        hers.keySet().forEach(file -> table.append(file + "," + mrn + ",copd,trachea,Erasure\n"));
        files.put("kept.wav", Synthesizer.breathing(3, 9110 + number).toWav());
        files.put("labels.csv", table.toString().getBytes(UTF_8));
        return files;
    }

    /** A sound that only she has. It is searched for by a stretch of its samples. */
    private byte[] sound(int number) {
        byte[] wav = Synthesizer.wheezing(4, 9120 + number).toWav();
        traces.add(Pattern.compile("[^\\x00]{40}")
                .matcher(new String(wav, 1000, wav.length - 1000, ISO_8859_1))
                .results()
                .findFirst()
                .orElseThrow()
                .group());
        return wav;
    }

    private String sign(Client.Reply... recordings) {
        Map<String, List<String>> findings =
                Stream.of(recordings).collect(toMap(one -> one.string("id"), one -> List.of("normal")));
        return "reports/"
                + post(
                                "exams/" + recordings[0].string("examId") + "/reports",
                                Map.of("revision", 0, "findings", findings))
                        .string("id");
    }

    private Client.Reply transfer(String path, String patient, String reason) {
        return post(path + "/transfer", Map.of("patientId", patient, "reason", reason));
    }

    private Client.Reply post(String path, Map<String, ?> json) {
        Client.Reply reply = physician.post(path, json);
        assertThat(reply.status()).as(path + " " + reply.text()).isBetween(200, 204);
        return reply;
    }
}
