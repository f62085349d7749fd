package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.FilePayload;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.auscult.clinic.Examples;
import org.auscult.learn.Json;
import org.auscult.learn.SyntheticCorpus;
import org.auscult.learn.model.Calibration;
import org.auscult.learn.model.Model;
import org.auscult.learn.model.ModelBundle;
import org.auscult.learn.model.ModelCard;
import org.auscult.learn.model.StarterModels;
import org.auscult.learn.model.Task;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** An administrator's way with a model, from its upload to its rollback. */
@OnSharedPortal
class RegistryIT {

    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    private static final ModelBundle STARTER =
            StarterModels.of(Task.LUNG_FINDINGS).orElseThrow();
    private static final int FIRST_PATIENT = 7100;
    private static final int PATIENTS = 14;

    private final SharedPortal shared;
    private final Client admin;

    RegistryIT(SharedPortal shared) {
        this.shared = shared;
        this.admin = shared.admin();
    }

    @Test
    void aWorseModelIsComparedPromotedWithAReasonAndRolledBack(@TempDir Path folder) throws Exception {
        freeze(folder, "Synthetic wheezes");
        ModelBundle deaf = deafModel();
        String patient = shared.physician().addPatient("Registry");
        String earlier = record(patient, 1);
        JsonObject earlierResult = shared.physician().awaitAnalysis(earlier);
        Tab tab = shared.tabOf(CHROMIUM, "admin");

        tab.page.navigate("/admin/models");
        upload(tab, Arrays.copyOf(deaf.toBytes(), 100_000));
        tab.sees("was not stored. The model bundle is damaged");
        tab.forgive("422");
        upload(tab, deaf.toBytes());
        tab.sees("This model has not been compared");
        String candidate = tab.page.url().replaceFirst(".*id=", "");
        tab.sees("No audio: the device alone");
        tab.isAccessible();
        tab.fitsAPhone();
        assertThat(tab.page.waitForDownload(() -> tab.follow("Download bundle")).path())
                .hasBinaryContent(deaf.toBytes());

        tab.field("Dataset version").selectOption("Synthetic wheezes v1");
        try (Connection slowStart = Rows.of(shared.portal()).hold("lock table version_member")) {
            tab.press("Compare with the active model");
            tab.press("Cancel comparison");
            tab.sees("Cancelled by Demo admin");
            slowStart.rollback();
        }
        tab.press("Start again");
        tab.expect("#verdict").containsText("did worse");
        tab.sees("The candidate was trained on 2 of the 12 test patients");
        tab.expect(".chart > svg").hasCount(4);
        tab.isAccessible();
        tab.fitsAPhone();

        tab.press("Promote");
        tab.sees("State a reason");
        tab.expect("#promotion").not().containsText("drops to research");
        tab.fill("Reason", "Only a test");
        try {
            tab.press("Promote");
            tab.sees("is now the active model");
            tab.expect("#history tbody tr:first-child")
                    .containsText(Pattern.compile("Demo admin.*Only a test.*did worse"));
            tab.isAccessible();
            tab.fitsAPhone();
            String misjudged = record(patient, 2);
            assertThat(modelOf(misjudged)).isEqualTo(deaf.id());

            tab.press("Roll back to " + STARTER.id());
            tab.sees("is the active model again");
            assertThat(modelOf(record(patient, 3))).isEqualTo(STARTER.id());
            assertThat(shared.physician().awaitAnalysis(earlier)).isEqualTo(earlierResult);
            admin.post("models/" + candidate + "/rollback", Map.of()).isProblem(409, "not the active model");

            admin.post("models/" + candidate + "/reanalysis", Map.of()).isProblem(409, "not active");
            tab.page
                    .locator("[aria-label='Lung findings']")
                    .getByText("Analyse again")
                    .click();
            tab.sees("being analysed again");
            assertThat(modelOf(misjudged)).isEqualTo(STARTER.id());
        } finally {
            admin.post("models/" + candidate + "/rollback", Map.of());
        }
    }

    @Test
    void theActiveModelIsCheckedAndItsDoubtfulCasesAreHeardAndSentToACampaign() throws Exception {
        var curator = new Curator(admin);
        Map<String, byte[]> files = Curator.study("checked");
        String version = curator.freeze(curator.dataset(
                        "lung-findings",
                        Map.of("imports", List.of(curator.importAll(files).string("id")))))
                .string("id");
        Tab tab = Specialist.join(shared, "lead", "ADMIN").open(CHROMIUM);

        tab.page.navigate("/admin/dataset-version?id=" + version);
        tab.follow("Check the active model");
        tab.press("Check on our cases");
        tab.expect("#summary").containsText("of 6 cases, from 6 patients");
        tab.expect("tr:has(th:has-text('test-scope'))").containsText("6 recordings");
        String cases = "checks/" + tab.page.url().replaceFirst(".*id=", "") + "/cases";
        Locator unsure = tab.page.locator("[aria-label='Least sure answers']");
        tab.page.waitForLoadState();
        unsure.locator("[data-source]").first().click();
        tab.hears(0.2);
        tab.isAccessible();
        tab.fitsAPhone();
        unsure.getByText("Send 6 to a campaign").click();
        tab.sees("without pre-filling");

        Client.Reply campaign =
                admin.post("campaigns/" + tab.page.url().replaceFirst(".*id=", "") + "/close", Map.of());
        assertThat(campaign.string("recordings")).isEqualTo("6");
        assertThat(admin.get(cases).json().getAsJsonArray("unsure")).hasSize(6);
    }

    @Test
    void theFormSaysBeforehandThatAnUntestedModelWillNotAdvise() throws Exception {
        JsonObject card = JsonParser.parseString(Json.write(STARTER.card())).getAsJsonObject();
        card.remove("crossValidation");
        Tab tab = shared.tabOf(CHROMIUM, "admin");
        tab.page.navigate("/admin/models");

        upload(
                tab,
                ModelBundle.of(STARTER.model(), Json.read(card, ModelCard.class))
                        .toBytes());

        tab.expect("#promotion").containsText("the task drops to research");
    }

    @Test
    void aBundleThatIsCutAtItsVeryEndOrComesFromAPhysicianIsRefused() throws Exception {
        byte[] whole = STARTER.toBytes();
        var cut = admin.api.upload("models", "cut.auscult", Arrays.copyOf(whole, whole.length - 10));

        new Client.Reply(cut.statusCode(), cut).isProblem(422, "damaged");
        assertThat(shared.physician()
                        .api
                        .upload("models", "whole.auscult", whole)
                        .statusCode())
                .isEqualTo(403);
    }

    @Test
    void agreementFollowsTheReportThatStands() throws Exception {
        Client physician = shared.physician();
        Client.Reply recording = physician.upload(
                physician.addPatient("Agreement"), "mitral&device=Registry-scope", Synthesizer.heartbeat(4, 7100));
        String id = recording.string("id");
        String exam = "exams/" + recording.string("examId");
        String model = physician
                .awaitAnalysis(id)
                .getAsJsonObject("results")
                .getAsJsonObject("heart")
                .get("model")
                .getAsString();
        shared.portal()
                .pretend(id, Examples.analysisIn(Examples.heart(0.9).toJson().replace("test-heart", model)));
        Tab tab = shared.tabOf(CHROMIUM, "admin");

        physician.post(exam + "/reports", Map.of("revision", 0, "findings", Map.of(id, List.of("murmur"))));
        tab.page.navigate("/admin/agreement");
        tab.expect("tr:has(th:text-is('Registry-scope')) td:first-of-type").hasText("1 of 1 (100%)");
        tab.isAccessible();
        tab.fitsAPhone();

        physician.post(exam + "/amend", Map.of("reason", "Misheard"));
        String amended = physician
                .post(exam + "/reports", Map.of("revision", 1, "findings", Map.of(id, List.of("normal"))))
                .string("id");
        tab.page.reload();
        tab.expect("tr:has(th:text-is('Registry-scope')) td:first-of-type").hasText("0 of 1 (0%)");

        physician.post("reports/" + amended + "/retract", Map.of("reason", "Wrong patient"));
        tab.page.reload();
        tab.expect("tr:has(th:text-is('Registry-scope'))").hasCount(0);
    }

    /** The starter, with thresholds that nothing reaches, and a card that has heard the last two patients. */
    private static ModelBundle deafModel() {
        Model model = STARTER.model();
        Calibration usual = model.calibration();
        var deaf = new Calibration(usual.scales(), usual.biases(), new double[] {2, 2}, usual.eventThresholds());
        List<String> heard = IntStream.of(PATIENTS - 2, PATIENTS - 1)
                .mapToObj(last -> org.auscult.learn.Examples.of("icbhi/" + (FIRST_PATIENT + last), "audio", "wheeze"))
                .flatMap(example -> ModelCard.Data.marksOf(example).stream())
                .toList();
        JsonObject card = JsonParser.parseString(Json.write(STARTER.card())).getAsJsonObject();
        card.getAsJsonObject("data").add("heard", JsonParser.parseString(Json.write(heard)));
        return ModelBundle.of(model.with(deaf), Json.read(card.toString(), ModelCard.class));
    }

    /** All but the first two patients are for testing. */
    private void freeze(Path folder, String name) throws Exception {
        SyntheticCorpus.write(folder, FIRST_PATIENT, PATIENTS);
        Files.write(
                folder.resolve("ICBHI_challenge_train_test.txt"),
                IntStream.range(0, PATIENTS)
                        .mapToObj(i -> (FIRST_PATIENT + i) + "_1b1_Al_sc_Meditron\t" + (i < 2 ? "train" : "test"))
                        .toList());
        Portal.Outcome imported = Portal.run(
                "dataset",
                "import",
                folder.toString(),
                "--data",
                shared.portal().data().toString());
        assertThat(imported.status()).as(imported.err()).isZero();
        String dataset = admin.post(
                        "datasets",
                        Map.of(
                                "name",
                                name,
                                "task",
                                "lung-findings",
                                "curation",
                                Map.of("imports", List.of(imported.out().strip()))))
                .string("id");
        assertThat(admin.post("datasets/" + dataset + "/versions", Map.of()).status())
                .isEqualTo(201);
    }

    private static void upload(Tab tab, byte[] bundle) {
        tab.field("Upload a bundle").setInputFiles(new FilePayload("test.auscult", "application/octet-stream", bundle));
    }

    private String record(String patient, int seed) {
        return shared.physician()
                .upload(patient, "posterior-left", Synthesizer.wheezing(4, seed))
                .string("id");
    }

    private String modelOf(String recording) {
        return shared.physician()
                .awaitAnalysis(recording)
                .getAsJsonObject("results")
                .getAsJsonObject("lung-findings")
                .get("model")
                .getAsString();
    }
}
