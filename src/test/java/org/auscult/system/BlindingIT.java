package org.auscult.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.auscult.annotation.Drawn.good;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;

/** What a specialist may see before giving an opinion, and which opinions count as blind. */
@OnSharedPortal
class BlindingIT extends WithTwoSpecialists {

    BlindingIT(SharedPortal shared) throws Exception {
        super(shared);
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
        assertThat(shared.admin().post(stricter + "/close", Map.of()).string("waiting"))
                .isEqualTo("1");
        campaign(2, recording);
        assertThat(shared.admin().get(campaign).string("disputed"))
                .as("a later campaign asks for fewer")
                .isEqualTo("1");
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
        assertThat(shared.admin().get(campaign).string("waiting")).isEqualTo("1");
        assertThat(shared.admin().get(campaign + "/recordings").text()).contains("\"opinions\":1");
        Specialist third = Specialist.join(shared, "third");
        assertThat(third.queue(recording)).containsEntry(recording, "campaign");
        third.submit(recording, WHEEZE);
        assertThat(shared.admin().get(campaign).string("agreed")).isEqualTo("1");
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
