package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.auscult.annotation.Drawn.region;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.auscult.annotation.label.Grade;
import org.auscult.annotation.label.Labelling;
import org.auscult.annotation.label.RegionOrigin;
import org.auscult.annotation.label.SoundRegion;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.Test;

/** Campaigns in the browser, from their start to the agreed results. */
class CampaignsIT extends OnTheWorkbench {

    CampaignsIT(SharedPortal shared) throws Exception {
        super(shared);
    }

    @Test
    void twoLabelByKeyboardAThirdAdjudicatesAndTheResultSurvivesExport() throws Exception {
        Tab admin = shared.tabOf(CHROMIUM, "admin");
        startCampaign(admin);

        Tab first = workbench(specialist.open(CHROMIUM), recording);
        assertThat(first.page.content()).doesNotContain("Confidential", "TEST-");
        press(first, "b ArrowRight w ArrowRight w ArrowRight b ArrowRight t ArrowRight t q d c o p Enter");
        first.isAccessible();
        submit(first);

        Tab second = workbench(Specialist.join(shared, "second").open(CHROMIUM), recording);
        second.expect(".lane[data-opinion]").hasCount(0);
        press(second, "b ArrowRight ArrowRight ArrowRight b ArrowLeft ArrowLeft i ArrowRight o r q q");
        submit(second);

        String another = record("trachea");
        specialist.submit(another, region("wheeze", 1, 2));
        Specialist.join(shared, "other").submit(another);
        Tab third = Specialist.join(shared, "third").open(CHROMIUM);
        adjudicate(third);

        List<SoundRegion> agreed = List.of(region("breath-cycle", 0, 3), region("wheeze", 1, 2.021));
        assertThat(Labelling.fromJson(shared.admin()
                        .get("annotations/" + recording + "/opinions")
                        .json()
                        .get("agreed")
                        .toString()))
                .isEqualTo(new Labelling(agreed, Grade.FAIR, "copd", ""));

        exportsComeBackTheSame(third, first, agreed);
        third.press("Adjudicate the next");
        third.page.waitForURL(url -> !url.contains(recording));
        third.expect("h1").containsText("Adjudication");
        closeCampaign(admin);
        aSecondNameForALabelIsRefused(admin);
        theQueueShowsPastWorkAndHasPages(second);
    }

    private void startCampaign(Tab admin) {
        admin.follow("Campaigns");
        admin.follow("New campaign");
        admin.fill("Device", "No such device");
        admin.press("Start campaign");
        admin.expect(".notice.error").containsText(new String[] {"name is missing", "No recording matches"});
        admin.fill("Name", "Test wheezes");
        admin.fill("Device", device);
        admin.isAccessible();
        admin.pressAndLoseTheAnswer("Start campaign");
        admin.press("Start campaign");
        admin.sees("Agreement appears");
        assertThat(shared.admin().get("campaigns?limit=200").text()).containsOnlyOnce("Test wheezes");
    }

    private void adjudicate(Tab third) {
        third.follow("Disagreements");
        third.isAccessible();
        third.page
                .locator("tr", new Page.LocatorOptions().setHasText(device))
                .getByText("Adjudicate")
                .click();
        third.expect(".lanes-heading").hasCount(3);
        third.expect(".lane[data-opinion] .name").containsText(new String[] {"Stridor"});
        third.expect("#workbench").hasAttribute("aria-busy", "false");
        third.isAccessible();
        press(third, "Control+Enter");
        third.sees("Accept or delete each suggestion first: 3 left");
        third.forgive("422");
        // Reject the rhonchus, lengthen the wheeze, and reject the stridor.
        press(third, "Enter Delete k k Shift+K Enter Delete d c o p Enter Control+Enter");
        third.sees("Adjudicated");
        third.expect("#next-dispute").isFocused();
    }

    private void exportsComeBackTheSame(Tab third, Tab first, List<SoundRegion> agreed) {
        String copy = record("posterior-right");
        workbench(first, copy);
        for (String format : List.of("Audacity", "Raven", "Praat TextGrid", "SPRSound")) {
            third.field("Format").selectOption(format);
            Path file = third.page
                    .waitForDownload(() -> third.press("Export agreed"))
                    .path();
            first.page.locator("#file").setInputFiles(file);
            first.expect("#regions li").hasCount(2);
            assertThat(specialist.draft(copy).regions())
                    .as(format)
                    .usingRecursiveFieldByFieldElementComparatorIgnoringFields("origin")
                    .isEqualTo(agreed);
            first.press("Undo");
            first.expect("#regions li").hasCount(0);
        }

        third.field("Format").selectOption("ICBHI");
        assertThat(third.page
                        .waitForDownload(() -> third.press("Export agreed"))
                        .path())
                .hasContent("0\t3\t0\t1");
        third.sees("lose their own times");
    }

    private static void closeCampaign(Tab admin) {
        admin.page.reload();
        admin.expect(".figures tr:has-text('Breath cycle')").containsText("100%");
        admin.expect(".figures tr:has-text('Wheeze')").containsText("-1.00");
        admin.isAccessible();
        admin.page.getByText("Close this campaign").click();
        admin.press("Close campaign");
        admin.sees("Closed");
        admin.follow("Campaigns");
        admin.isAccessible();
    }

    private static void aSecondNameForALabelIsRefused(Tab admin) {
        admin.follow("Labels");
        admin.fill("Name", "Rhonchi");
        admin.press("Add label");
        admin.sees("already a label for that: Rhonchus");
        admin.isAccessible();
    }

    private void theQueueShowsPastWorkAndHasPages(Tab second) {
        second.page.navigate("/specialist/queue");
        second.expect("[id='queue:past']").containsText("Submitted");
        second.isAccessible();
        for (int more = 0; more < 21; more++) {
            shared.physician().upload(patient, "posterior-right", Synthesizer.wheezing(3, more));
        }
        second.page.reload();
        second.page.locator("[id='queue:entries'] .ui-paginator-next").click();
        second.expect("[id='queue:entries'] .ui-paginator-pages").hasText("123");
        second.press("Take the next recording");
        second.awaitViewer();
    }

    @Test
    void anImportBecomesACampaignAndOffersItsLabels() throws Exception {
        String name = "Test cycles " + UUID.randomUUID();
        String path = "imports/"
                + shared.admin().post("imports", Map.of("name", name)).string("id");
        Map.of(
                        "987_1b1_Al_sc_Meditron.wav",
                        Synthesizer.wheezing(4, 987).toWav(),
                        "987_1b1_Al_sc_Meditron.txt",
                        "0\t2\t0\t0\n2\t5\t0\t1\n".getBytes(StandardCharsets.UTF_8))
                .forEach((file, bytes) -> shared.admin()
                        .send(shared.admin()
                                .api
                                .request(path + "/files?name=" + file)
                                .PUT(BodyPublishers.ofByteArray(bytes))));
        for (String[] step : new String[][] {{"preview", "previewed"}, {"start", "done"}}) {
            shared.admin().post(path + "/" + step[0], Map.of());
            await().atMost(Portal.PATIENCE)
                    .until(() -> shared.admin().get(path).string("state").equals(step[1]));
        }
        Tab admin = shared.tabOf(CHROMIUM, "admin");
        admin.page.navigate("/admin/campaigns-new");
        admin.fill("Name", name);
        admin.field("Recordings").selectOption("Import: " + name);
        admin.field("Device").waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.DETACHED));
        admin.field("Opinions on each recording").selectOption("1");
        admin.page.getByLabel("Allow pre-filling").check();
        admin.press("Start campaign");
        admin.sees("Agreement appears");
        String campaign = "campaigns/" + admin.page.url().replaceFirst(".*=", "");
        String imported = shared.admin()
                .get(campaign + "/recordings")
                .json()
                .getAsJsonArray("items")
                .get(0)
                .getAsJsonObject()
                .getAsJsonObject("recording")
                .get("id")
                .getAsString();

        Tab tab = workbench(specialist.open(CHROMIUM), imported);
        press(tab, "Shift+I");
        tab.sees("3 to decide");
        press(tab, "Shift+Enter q Control+Enter");
        tab.page.waitForURL(url -> !url.contains(imported));

        assertThat(specialist.draft(imported).regions())
                .extracting(SoundRegion::label, SoundRegion::end, SoundRegion::origin)
                .containsExactlyInAnyOrder(
                        tuple("breath-cycle", 2.0, RegionOrigin.IMPORT),
                        tuple("breath-cycle", 4.0, RegionOrigin.IMPORT),
                        tuple("wheeze", 4.0, RegionOrigin.IMPORT));
        assertThat(shared.admin().post(campaign + "/close", Map.of()).string("agreed"))
                .isEqualTo("1");
    }
}
