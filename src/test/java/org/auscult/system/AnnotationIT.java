package org.auscult.system;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.auscult.annotation.Drawn.good;
import static org.auscult.annotation.Drawn.region;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.auscult.annotation.label.Labelling;
import org.auscult.annotation.label.RegionOrigin;
import org.auscult.annotation.label.SoundRegion;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.Test;

/** A specialist's queue, questions and label files, over HTTP. */
@OnSharedPortal
class AnnotationIT extends WithTwoSpecialists {

    AnnotationIT(SharedPortal shared) throws Exception {
        super(shared);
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
    void opinionsAndCampaignsFollowACorrectedPositionOfTheSameKind() throws Exception {
        String old = recording(0);
        String campaign = "campaigns/" + campaign(1, old);
        first.submit(old, WHEEZE);

        String asHeart = moved(moved(old, "anterior-left"), "mitral");
        assertThat(first.draft(asHeart).regions()).isEmpty();

        String asLung = moved(asHeart, "posterior-left");
        assertThat(first.draft(asLung).regions()).containsExactly(WHEEZE);
        assertThat(first.api().get("annotations/" + asLung + "/opinions").text())
                .contains("\"standing\":\"agreed\"", "Test first");
        assertThat(shared.admin().get(campaign).string("agreed")).isEqualTo("1");
    }

    private String moved(String recording, String site) {
        return shared.physician()
                .post("recordings/" + recording + "/move", Map.of("site", site))
                .string("id");
    }

    @Test
    void simultaneousRequestsStartOneCampaign() throws Exception {
        String recording = recording(0);
        Map<String, Object> plan = Map.of("name", "Test", "opinions", 2, "recordings", List.of(recording));

        Set<String> started = shared.admin().idsOfThreePostsAtOnce("campaigns", plan);

        assertThat(started).containsExactly(campaign(2, recording));
    }

    @Test
    void aQuestionAboutAnExamIsWithEachOfItsRecordings() throws Exception {
        recording(0);
        Client.Reply later = shared.physician().upload(patient, "posterior-left", Synthesizer.breathing(3, 31));
        String question = shared.physician()
                .post("exams/" + later.string("examId") + "/questions", Map.of("text", "Is the left side quieter?"))
                .string("id");

        String shown = first.api().get("annotations/" + later.string("id")).text();
        first.api().post("questions/" + question + "/answer", Map.of("text", "No."));

        assertThat(shown).containsOnlyOnce("Is the left side quieter?");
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
        ask(old, "Does Ms ZURCHER (" + mrn + ") wheeze?");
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

    private String ask(String recording, String text) {
        return shared.physician()
                .post("recordings/" + recording + "/questions", Map.of("text", text))
                .string("id");
    }

    private Client.Reply importFile(String recording, byte[] content) throws IOException, InterruptedException {
        var response = first.api().api.upload("annotations/" + recording + "/file", "a.txt", content);
        return new Client.Reply(response.statusCode(), response);
    }
}
