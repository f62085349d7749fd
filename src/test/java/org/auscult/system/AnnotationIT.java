package org.auscult.system;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.auscult.annotation.Drawn.good;
import static org.auscult.annotation.Drawn.region;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.auscult.annotation.label.Labelling;
import org.auscult.annotation.label.RegionOrigin;
import org.auscult.annotation.label.SoundRegion;
import org.auscult.annotation.queue.Disagreement;
import org.auscult.base.JsonCodec;
import org.auscult.sound.Synthesizer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Queues, campaigns and blinding, over HTTP. */
@OnSharedPortal
class AnnotationIT {
    private static final SoundRegion WHEEZE = region("wheeze", 1, 2);

    private final SharedPortal shared;
    private final Specialist first;
    private final Specialist second;
    private final String patient;
    private final List<String> campaigns = new ArrayList<>();

    AnnotationIT(SharedPortal shared) throws Exception {
        this.shared = shared;
        first = Specialist.join(shared, "first");
        second = Specialist.join(shared, "second", "ADMIN");
        patient = shared.physician().addPatient("Zürcher");
    }

    @Test
    void theQueueServesQuestionsAndThenDoubtAndEachRecordingOnce() throws Exception {
        String sure = recording(0.1);
        String unsure = recording(0.9);
        String asked = recording(0);
        campaign(2, sure, unsure);
        String question = ask(asked, "Stridor?");

        assertThat(first.queue(sure, unsure, asked))
                .containsExactly(entry(asked, "question"), entry(unsure, "campaign"), entry(sure, "campaign"));

        first.api().post("questions/" + question + "/answer", Map.of("text", "No."));
        first.submit(asked);
        first.submit(unsure);
        first.api().post("annotations/" + sure + "/skip", Map.of()).isProblem(422, "reason");
        first.api().post("annotations/" + sure + "/skip", Map.of("reason", "Not my field"));

        assertThat(first.queue(sure, unsure, asked)).isEmpty();
        assertThat(second.queue(sure, unsure, asked))
                .containsExactly(entry(unsure, "campaign"), entry(sure, "campaign"), entry(asked, "further-opinion"));

        shared.physician().post("recordings/" + unsure + "/void", Map.of("reason", "Wrong patient"));
        assertThat(second.queue(unsure)).isEmpty();
        second.submit(unsure).isProblem(404, "voided");
        assertThat(first.queue(unsure)).isEmpty();
        assertThat(first.api().get("queue/past").json().get("total").getAsInt()).isEqualTo(2);
    }

    @Test
    void othersLabelsStayHiddenUntilOnesOwnAreIn() throws Exception {
        String recording = recording(0);
        String path = "annotations/" + recording;
        String campaign = "campaigns/" + campaign(2, recording);
        Specialist third = Specialist.join(shared, "third");
        first.submit(recording, WHEEZE);
        first.api().get(path + "/file/agreed").isProblem(409, "no agreed result");
        third.submit(recording, WHEEZE);
        second.api().put(path + "/draft", Map.of("labelling", good()));

        second.api().get(path + "/opinions").isProblem(409, "hidden");
        second.api().get(path + "/file/agreed").isProblem(409, "hidden");
        second.api().get(path + "/suggestions").isProblem(409, "without suggestions");
        second.api().post(path + "/adjudicate", Map.of()).isProblem(409, "no disagreement");
        assertThat(second.api().get(path).text()
                        + second.api().get(path + "/file").text())
                .doesNotContainIgnoringCase("wheeze");
        assertThat(second.api().get(campaign + "/agreement").text()).doesNotContain("wheeze");
        assertThat(unzipped(second.api().get(campaign + "/export"))).doesNotContain("Wheeze");
        shared.physician().get(path + "/opinions").isProblem(403, "role");
        first.api().get(campaign + "/agreement").isProblem(403, "role");

        assertThat(unzipped(shared.admin().get(campaign + "/export"))).contains("1.000000\t2.000000\tWheeze", ",good,");
        second.submit(recording, WHEEZE);
        assertThat(second.api().get(path + "/opinions").text()).contains("Test first", "Test third");
        assertThat(second.api().get(campaign + "/agreement").text()).contains("wheeze");
    }

    @Test
    void aDatasetShowsASpecialistNoResultOfAnOpenCampaign() throws Exception {
        var admin = new Curator(shared.admin());
        var both = new Curator(second.api());
        String imported = admin.importAll(Curator.study("blinded")).string("id");
        String dataset = admin.dataset("lung-disease", Map.of("imports", List.of(imported), "annotations", true));
        UUID recording = admin.rows(dataset).stream()
                .filter(row -> !row.annotated())
                .findFirst()
                .orElseThrow()
                .id();
        campaign(1, recording.toString());
        first.submit(recording.toString(), WHEEZE);
        String export = "dataset-versions/" + admin.freeze(dataset).string("id") + "/export";

        assertThat(admin.rows(dataset)).anyMatch(row -> row.id().equals(recording) && row.annotated());
        assertThat(both.rows(dataset))
                .anyMatch(row -> row.id().equals(recording)
                        && !row.annotated()
                        && row.leftOut().startsWith("Hidden"));
        second.api().get(export).isProblem(409, "hidden from you");
        shared.physician().get("sounds/" + recording + "/audio").isProblem(404, "no such recording");

        second.submit(recording.toString(), WHEEZE);
        assertThat(second.api().get(export).status()).isEqualTo(200);
    }

    @Test
    void aQuestionLeavesTheWorklistWithItsRecording() throws Exception {
        String recording = recording(0);
        ask(recording, "Crackles?");
        String exam = shared.physician().get("recordings/" + recording).string("examId");
        assertThat(shared.physician()
                        .get("exams?stage=awaiting-specialist&limit=200")
                        .text())
                .contains(exam);

        shared.physician().post("recordings/" + recording + "/void", Map.of("reason", "Wrong patient"));
        assertThat(shared.physician()
                        .get("exams?stage=awaiting-specialist&limit=200")
                        .text())
                .doesNotContain(exam);
    }

    @Test
    void everyVersionIsKeptAndOnlyTheBlindOnesCountAsAgreement() throws Exception {
        String recording = recording(0);
        String campaign = "campaigns/" + campaign(2, recording);
        first.submit(recording, WHEEZE);
        second.submit(recording);
        assertThat(shared.admin().get(campaign).string("disputed")).isEqualTo("1");

        second.submit(recording, WHEEZE);
        second.submit(recording, WHEEZE);

        Client.Reply opinions = first.api().get("annotations/" + recording + "/opinions");
        assertThat(opinions.string("standing")).as("a copy settles nothing").isEqualTo("disputed");
        assertThat(opinions.json().getAsJsonArray("versions")).hasSize(3);
        assertThat(shared.admin().get(campaign + "/agreement").text())
                .contains("\"kappa\":-1.0", "\"eventsMatched\":0.0");

        String stricter = "campaigns/" + campaign(3, recording);
        assertThat(shared.admin().get(campaign).string("waiting")).isEqualTo("1");
        assertThat(shared.admin().post(stricter + "/close", Map.of()).string("disputed"))
                .isEqualTo("1");
    }

    @Test
    void anAdjudicatorGivesNoOpinionAndTheFirstToFinishDecides() throws Exception {
        String recording = recording(0);
        String path = "annotations/" + recording;
        Specialist third = Specialist.join(shared, "third");
        first.submit(recording, WHEEZE);
        second.submit(recording);

        third.api().post(path + "/adjudicate", Map.of());
        first.api().post(path + "/adjudicate", Map.of()).isProblem(409, "One of the opinions is yours");
        assertThat(disagreement(first, recording).leftToOthers()).isTrue();
        Specialist fourth = Specialist.join(shared, "fourth");
        assertThat(disagreement(fourth, recording).adjudicators()).containsExactly("Test third");
        fourth.api().post(path + "/adjudicate", Map.of());
        assertThat(third.queue(recording)).isEmpty();
        assertThat(third.draft(recording).regions()).containsExactly(WHEEZE.asSuggestion());
        third.submit(recording, WHEEZE.asSuggestion()).isProblem(422, "Accept or delete");
        third.submit(recording, WHEEZE);

        fourth.submit(recording).isProblem(409, "Test third has adjudicated");
        second.submit(recording, region("stridor", 0, 1));
        assertThat(second.api().get(path + "/file/agreed").text()).isEqualTo("1.000000\t2.000000\tWheeze\n");
    }

    @Test
    void aPartyAdjudicatesWhenEveryoneElseHasSkipped() throws Exception {
        String recording = recording(0);
        first.submit(recording, WHEEZE);
        second.submit(recording);
        Rows.of(shared.portal()).execute("""
                        insert into worksheet (id, recording_id, specialist_id, state, opinion_given, adjudicating, json, revision, editor, saved_at)
                        select gen_random_uuid(), recording_id, a.id, 'SKIPPED', false, false, json, 1, '', now()
                        from worksheet, account a where recording_id = '%s' on conflict do nothing""".formatted(recording));

        assertThat(disagreement(first, recording).leftToOthers()).isFalse();
        assertThat(first.api()
                        .post("annotations/" + recording + "/adjudicate", Map.of())
                        .string("adjudicating"))
                .isEqualTo("true");
        first.submit(recording);
    }

    private static Disagreement disagreement(Specialist specialist, String recording) {
        return Stream.of(JsonCodec.GSON.fromJson(
                        specialist
                                .api()
                                .get("queue/disagreements?limit=200")
                                .json()
                                .get("items"),
                        Disagreement[].class))
                .filter(one -> one.recording().id().toString().equals(recording))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aCampaignWithoutPrefillingLeavesOutWhatWasPrefilledBefore() throws Exception {
        String recording = recording(0.1);
        first.api().post("annotations/" + recording + "/prefill", Map.of());
        first.submit(recording, WHEEZE);
        String campaign = "campaigns/" + campaign(2, recording);
        second.submit(recording, WHEEZE);

        Client.Reply agreement = shared.admin().get(campaign + "/agreement");
        assertThat(agreement.string("recordings")).isEqualTo("0");
        assertThat(agreement.string("prefilled")).isEqualTo("1");
    }

    @Test
    void aSpecialistIsNeverToldWhoThePatientIs() throws Exception {
        String mrn = shared.physician().get("patients/" + patient).string("mrn");
        String old = shared.physician()
                .upload(
                        patient,
                        "trachea",
                        "Zurcher " + mrn + ".wav",
                        Synthesizer.breathing(3, 9).toWav())
                .string("id");
        String question = ask(old, "Does Ms ZURCHER (" + mrn + ") wheeze?");
        String recording = shared.physician()
                .post("recordings/" + old + "/move", Map.of("site", "anterior-left"))
                .string("id");
        String path = "annotations/" + recording;

        assertThat(first.api().get(path).text())
                .contains("Does Ms [patient] ([patient]) wheeze?", "\"age\":", "\"device\":");
        for (String address : List.of("queue", "questions", path, path + "/file", "sounds/" + recording + "/audio")) {
            Client.Reply reply = first.api().get(address);
            assertThat(reply.status()).isEqualTo(200);
            assertThat(reply.response().headers() + reply.text())
                    .doesNotContainIgnoringCase("rcher")
                    .doesNotContain(mrn, "1960-03");
        }
        first.api().post("questions/" + question + "/answer", Map.of("text", "No."));
    }

    @Test
    void aFileIsImportedWholeOrNotAtAllAndAdministratorsAddItsLabels() throws Exception {
        String recording = recording(0);
        String label = "Test squawk " + recording.substring(0, 8);
        byte[] file = ("0,5\t1,25\twheeze\r\n2\t2,5\t" + label + "\r\n").getBytes(UTF_16);

        importFile(recording, file).isProblem(422, "a.txt, line 2: the label \"" + label + "\" is unknown");
        assertThat(first.draft(recording).regions()).isEmpty();

        first.api().post("labels", Map.of("name", label)).isProblem(403, "role");
        shared.admin().post("labels", Map.of("name", label, "key", "W")).isProblem(409, "taken by Wheeze");
        shared.admin().post("labels", Map.of("name", label, "key", "n")).isProblem(409, "workbench");
        shared.admin().post("labels", Map.of("name", label));
        importFile(recording, file);
        importFile(recording, file);

        assertThat(first.draft(recording).regions())
                .extracting(SoundRegion::origin)
                .containsExactly(RegionOrigin.IMPORT, RegionOrigin.IMPORT);
        assertThat(first.api()
                        .get("annotations/" + recording + "/file?format=textgrid")
                        .text())
                .contains(label);
    }

    @Test
    void badRequestsNameTheirCause() throws Exception {
        String recording = recording(0);
        String draft = "annotations/" + recording + "/draft";

        first.submit(recording, region("wheeze", 2, 99)).isProblem(422, "between 0 and 3.000 s");
        first.submit(recording, region("whistle", 1, 2)).isProblem(422, "whistle");
        first.api()
                .post("annotations/" + recording + "/submit", Map.of("labelling", Labelling.EMPTY))
                .isProblem(422, "quality");
        first.api()
                .put(draft, Map.of("labelling", good(), "specialist", second.username()))
                .isProblem(409, "Someone else");
        first.api().put(draft, Map.of("labelling", good(), "revision", 0, "editor", "a"));
        assertThat(first.api()
                        .put(draft, Map.of("labelling", good(WHEEZE), "revision", 0, "editor", "a"))
                        .status())
                .isEqualTo(200);
        first.api()
                .put(draft, Map.of("labelling", good(), "revision", 0, "editor", "b"))
                .isProblem(409, "another tab");

        Client admin = shared.admin();
        admin.post("campaigns", Map.of("name", "Test", "opinions", 2)).isProblem(422, "exactly one");
        admin.post("campaigns", Map.of("opinions", 0, "clinic", Map.of("from", "2001-01-02", "to", "2001-01-01")))
                .isProblem(
                        422, "name is missing. A campaign asks for 1 to 10 opinions on each recording. The first day");
        admin.post("campaigns", Map.of("name", "Test", "opinions", 0, "recordings", List.of(recording)))
                .isProblem(422, "1 to 10");
        admin.post("campaigns", Map.of("name", "Test", "opinions", 1, "recordings", List.of(patient)))
                .isProblem(422, patient);
        admin.post(
                        "campaigns",
                        Map.of(
                                "name",
                                "Test",
                                "opinions",
                                1,
                                "clinic",
                                Map.of(
                                        "kind",
                                        "lung",
                                        "site",
                                        "trachea",
                                        "device",
                                        "x",
                                        "from",
                                        "2001-01-01",
                                        "to",
                                        "2001-01-02")))
                .isProblem(422, "No recording matches");
    }

    /** Leaves no open campaign behind, since its recordings would come first in other tests' queues. */
    @AfterEach
    void closeCampaigns() {
        campaigns.forEach(id -> shared.admin().post("campaigns/" + id + "/close", Map.of()));
    }

    private String recording(double uncertainty) throws IOException, SQLException {
        String id = shared.physician()
                .upload(patient, "trachea", Synthesizer.breathing(3, (long) (10 * uncertainty)))
                .string("id");
        if (uncertainty > 0) {
            shared.physician().awaitAnalysis(id);
            try (Connection connection =
                            DriverManager.getConnection(shared.portal().databaseUrl());
                    PreparedStatement sql = connection.prepareStatement(
                            "update recording_analysis set uncertainty = ? where recording_id = ?::uuid")) {
                sql.setDouble(1, uncertainty);
                sql.setString(2, id);
                sql.executeUpdate();
            }
        }
        return id;
    }

    private String campaign(int opinions, String... recordings) {
        campaigns.add(shared.admin()
                .post("campaigns", Map.of("name", "Test", "opinions", opinions, "recordings", List.of(recordings)))
                .string("id"));
        return campaigns.getLast();
    }

    private String ask(String recording, String text) {
        return shared.physician()
                .post("recordings/" + recording + "/questions", Map.of("text", text))
                .string("id");
    }

    private Client.Reply importFile(String recording, byte[] content) throws IOException, InterruptedException {
        var response = first.api().api.upload("annotations/" + recording + "/file", "a.txt", content);
        return new Client.Reply(response.statusCode(), response);
    }

    private static String unzipped(Client.Reply reply) throws IOException {
        assertThat(reply.status()).isEqualTo(200);
        var text = new StringBuilder();
        try (var zip =
                new ZipInputStream(new ByteArrayInputStream(reply.response().body()))) {
            while (zip.getNextEntry() != null) {
                text.append(new String(zip.readAllBytes(), UTF_8));
            }
        }
        return text.toString();
    }
}
