package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.util.List;
import java.util.Map;
import org.auscult.corpus.Zips;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** From an import, through a specialist's label and a search, to a new model's opinion of a new patient. */
@OnSharedPortal
class LoopIT {

    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    private final SharedPortal shared;
    private Tab admin;

    LoopIT(SharedPortal shared) {
        this.shared = shared;
    }

    @Test
    void aSpecialistsLabelReachesThePhysician() throws Exception {
        admin = shared.tabOf(CHROMIUM, "admin");
        importPatients();
        String dataset = buildDataset();
        annotate(new Curator(shared.admin())
                .rows("datasets/" + dataset).stream()
                        .filter(row -> row.source().equals("Loop"))
                        .findFirst()
                        .orElseThrow()
                        .id()
                        .toString());
        admin.page.reload();
        admin.press("Freeze version");
        admin.sees("Loop lungs v1");

        String candidate = retrain();
        String name = shared.admin().get("models/" + candidate).string("name");
        try {
            admin.fill("Reason", "Only a test");
            admin.press("Promote");
            admin.sees("is now the active model");

            Client.Reply upload = shared.physician()
                    .upload(shared.physician().addPatient("Loop"), "trachea", Synthesizer.wheezing(8, 1));
            JsonObject result = shared.physician()
                    .awaitAnalysis(upload.string("id"))
                    .getAsJsonObject("results")
                    .getAsJsonObject("lung-disease");
            assertThat(result.get("model").getAsString()).isEqualTo(name);
            // No import has pneumonia: only the specialist said so.
            assertThat(result.getAsJsonObject("probabilities").keySet()).contains("copd", "healthy", "pneumonia");

            Tab physician = shared.tabOf(CHROMIUM, "physician");
            physician.page.navigate("/physician/exam?id=" + upload.string("examId"));
            physician.expect("main").containsText(name);
        } finally {
            shared.admin().post("models/" + candidate + "/rollback", Map.of());
        }
    }

    private void importPatients() throws Exception {
        admin.page.navigate("/admin/imports");
        admin.field("Files")
                .setInputFiles(new FilePayload("Loop.zip", "application/zip", Zips.of(SyntheticDataset.files(800))));
        admin.press("Upload and preview");
        admin.press("Start import");
        admin.follow("Build a dataset");
        admin.sees("New dataset");
    }

    private String buildDataset() {
        admin.fill("Name", "Loop lungs");
        admin.press("Create dataset");
        admin.page.getByLabel("Loop 20").check();
        admin.field("Released reviews").uncheck();
        admin.press("Apply");
        admin.sees("800_1b1_Al_sc_Meditron");
        return idInAddress();
    }

    private void annotate(String recording) throws Exception {
        shared.admin()
                .post("campaigns", Map.of("name", "Loop", "opinions", 1, "recordings", List.of(recording)))
                .string("id");
        Tab specialist = Specialist.join(shared, "loop").open(CHROMIUM);
        specialist.page.navigate("/specialist/recording?id=" + recording);
        specialist.expect("#workbench").hasAttribute("aria-busy", "false");
        specialist.awaitViewer();
        List.of("w", "ArrowRight", "w", "q", "d", "p", "n", "e", "Enter", "Control+Enter")
                .forEach(specialist.page.keyboard()::press);
        specialist.page.waitForURL(url -> !url.contains(recording));
    }

    private String retrain() {
        admin.page
                .getByRole(
                        AriaRole.LINK,
                        new Page.GetByRoleOptions().setName("Improve the model").setExact(true))
                .click();
        admin.page.getByText("Advanced").click();
        admin.field("Start from").selectOption("wall-ensemble/standard");
        admin.field("Preset").selectOption("CHECK");
        admin.sees("with 16 trials");
        admin.isAccessible();
        admin.fitsAPhone();
        admin.press("Start retraining");
        admin.sees("Retraining on Loop lungs v1");
        Locator candidate = admin.page.getByText("See the candidate");
        candidate.waitFor(new Locator.WaitForOptions().setTimeout((double) Portal.PATIENCE.toMillis()));
        admin.sees("16 of 16");
        admin.expect(".chart > svg").hasCount(5);
        admin.isAccessible();
        admin.fitsAPhone();
        candidate.click();
        admin.page.waitForURL("**/admin/model?*");
        admin.sees("Trained on Loop lungs v1 in the retraining of");
        return idInAddress();
    }

    private String idInAddress() {
        return admin.page.url().replaceFirst(".*id=", "");
    }
}
