package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.auscult.annotation.Drawn.region;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.auscult.annotation.label.Grade;
import org.auscult.annotation.label.Labelling;
import org.auscult.annotation.label.RegionOrigin;
import org.auscult.annotation.label.SoundRegion;
import org.auscult.clinic.Examples;
import org.auscult.sound.Synthesizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@OnSharedPortal
class WorkbenchIT {
    private static final String TIMELINE = "document.querySelector('sound-viewer').timeline";

    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    private final SharedPortal shared;
    private final Specialist specialist;
    private final String patient;
    private final String device = "Stethoscope " + UUID.randomUUID();
    private final String recording;

    WorkbenchIT(SharedPortal shared) throws Exception {
        this.shared = shared;
        specialist = Specialist.join(shared, "first");
        patient = shared.physician().addPatient("Confidential");
        recording = record("posterior-left&device=" + device.replace(' ', '+'));
    }

    /** In twenty seconds, an arrow key moves the cursor by one. */
    private String record(String site) {
        return shared.physician()
                .upload(patient, site, Synthesizer.wheezing(20, 5))
                .string("id");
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
        closeCampaign(admin);
        aSecondNameForALabelIsRefused(admin);
        theQueueShowsPastWorkAndHasPages(second);
    }

    private void startCampaign(Tab admin) {
        admin.follow("Campaigns");
        admin.follow("New campaign");
        admin.fill("Name", "Test wheezes");
        admin.fill("Device", device);
        admin.isAccessible();
        admin.press("Start campaign");
        admin.sees("Agreement appears");
    }

    private void adjudicate(Tab third) {
        third.follow("Disagreements");
        third.isAccessible();
        third.page
                .locator("tr", new Page.LocatorOptions().setHasText(device))
                .getByText("Adjudicate")
                .click();
        third.expect(".lane[data-opinion]").hasCount(2);
        third.expect("#workbench").hasAttribute("aria-busy", "false");
        third.isAccessible();
        press(third, "Control+Enter");
        third.sees("Accept or delete each suggestion first: 3 left");
        third.forgive("422");
        // Reject the rhonchus, lengthen the wheeze, and reject the stridor.
        press(third, "Enter Delete k k Shift+K Enter Delete d c o p Enter Control+Enter");
        third.sees("Adjudicated");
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
    void theMouseDrawsMovesAndResizesWithoutRewinding() throws Exception {
        Tab tab = workbench(specialist.open(CHROMIUM), recording);
        press(
                tab,
                "s s s ArrowRight ArrowRight ArrowRight ArrowRight ArrowRight ArrowRight Space"); // At a quarter of the
        // speed.
        tab.hears(6);
        tab.page.evaluate("window.times = []; void " + TIMELINE + ".wave.on('timeupdate', time => times.push(time))");

        drag(tab, ".spectrogram", 1, 2);
        press(tab, "w");
        drag(tab, ".waveform", 3, 4);
        press(tab, "c");
        drag(tab, "[data-label=wheeze]", 8, 10);
        drag(tab, "[data-label=wheeze]", 1.5, 2.5);
        drag(tab, "[data-label=wheeze]", 10.03, 12.03);
        drag(tab, "[data-label=fine-crackle]", 3.5, 5);
        press(tab, "Control+z Control+z Control+y");

        assertThat(tab.page.evaluate("times.some((time, i) => time < times[i - 1] - 0.2)"))
                .isEqualTo(false);
        tab.expect("#saved").hasText("Draft saved");
        assertThat(specialist.draft(recording).regions().stream()
                        .flatMapToDouble(region -> DoubleStream.of(region.start(), region.end()))
                        .toArray())
                .containsExactly(new double[] {2, 3, 3, 4, 8, 12}, within(0.05));
    }

    @Test
    void aNudgedEdgeIsHeardToTheMillisecondAndTheNextRegionPlays() throws Exception {
        Tab tab = workbench(specialist.open(CHROMIUM), recording);
        tab.page.evaluate("""
                const start = AudioBufferSourceNode.prototype.start;
                void (AudioBufferSourceNode.prototype.start = function (when, from, seconds) {
                  window.heard = [from, from + seconds].map(time => time.toFixed(3)).join(' to ');
                  start.call(this, when, from, seconds);
                });
                """);

        press(tab, "ArrowRight w ArrowRight w h Shift+G");
        assertThat(tab.page.evaluate("heard")).isEqualTo("1.009 to 1.409");
        press(tab, "Shift+ArrowRight j Shift+J Shift+R");
        assertThat(tab.page.evaluate("heard")).isEqualTo("1.599 to 1.999");
        tab.fill("Start (s)", "0.25");
        press(tab, "Enter Escape Home n");
        tab.hears(1.9);

        tab.expect("#saved").hasText("Draft saved");
        assertThat(specialist.draft(recording).regions()).containsExactly(region("rhonchus", 0.25, 1.999));
    }

    @Test
    void suggestionsCountOnlyOnceAcceptedAndKeepTheirOrigin() throws Exception {
        shared.physician().awaitAnalysis(recording);
        shared.portal().pretend(recording, Examples.lungs(0.9, 0.1));
        Tab tab = workbench(specialist.open(CHROMIUM), recording);

        press(tab, "ArrowRight 1 1 q Shift+P");
        tab.sees("1 to decide");
        press(tab, "Control+Enter");
        tab.sees("Accept or delete");
        tab.forgive("422");
        press(tab, "Enter");
        submit(tab);

        assertThat(specialist.draft(recording).regions())
                .extracting(SoundRegion::label, SoundRegion::origin)
                .containsExactly(tuple("s1", RegionOrigin.PERSON), tuple("wheeze", RegionOrigin.MODEL));
    }

    @Test
    void aDraftSurvivesADroppedConnectionAClosedTabAndAnExpiredLogin() throws Exception {
        Tab tab = workbench(specialist.open(CHROMIUM), recording);
        tab.page.context().setOffline(true);
        press(tab, "w ArrowRight w");
        tab.sees("kept in this browser");
        var reopened = new Tab(tab.page.context().newPage());
        tab.page.close();
        reopened.page.context().setOffline(false);
        workbench(reopened, recording).expect("#saved").hasText("Draft saved");
        assertThat(specialist.draft(recording).regions()).containsExactly(region("wheeze", 0, 1));

        reopened.page.context().clearCookies();
        press(reopened, "r ArrowRight r");
        reopened.sees("You have been logged out");
        specialist.logIn(new Tab(reopened.page.context().newPage()));
        reopened.expect("#saved").hasText("Draft saved");
        assertThat(specialist.draft(recording).regions()).hasSize(2);

        specialist.api().put("annotations/" + recording + "/draft", Map.of("labelling", Labelling.EMPTY));
        press(reopened, "q");
        reopened.press("Keep the ones here");
        reopened.expect("#saved").hasText("Draft saved");
        assertThat(specialist.draft(recording).regions()).hasSize(2);

        press(reopened, "Shift+S");
        reopened.page.keyboard().type("Too faint\n");
        reopened.page.waitForURL(url -> !url.contains(recording));
        assertThat(specialist.api().get("queue/past").text()).contains("Too faint");
        tab.forgive("ERR_INTERNET_DISCONNECTED");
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
        tab.sees("2 to decide");
        press(tab, "Shift+Enter q Control+Enter");
        tab.page.waitForURL(url -> !url.contains(imported));

        assertThat(specialist.draft(imported).regions())
                .extracting(SoundRegion::label, SoundRegion::end, SoundRegion::origin)
                .containsExactly(
                        tuple("breath-cycle", 2.0, RegionOrigin.IMPORT), tuple("wheeze", 4.0, RegionOrigin.IMPORT));
        assertThat(shared.admin().post(campaign + "/close", Map.of()).string("agreed"))
                .isEqualTo("1");
    }

    private static Tab workbench(Tab tab, String recording) {
        tab.page.navigate("/specialist/recording?id=" + recording);
        tab.expect("#workbench").hasAttribute("aria-busy", "false");
        tab.awaitViewer();
        return tab;
    }

    private void submit(Tab tab) {
        press(tab, "Control+Enter");
        tab.page.waitForURL(url -> !url.contains(recording));
    }

    private static void press(Tab tab, String keys) {
        Pattern.compile(" ").splitAsStream(keys).forEach(tab.page.keyboard()::press);
    }

    private static void drag(Tab tab, String over, double fromSecond, double toSecond) {
        BoundingBox axis = tab.page.locator(".spectrogram").boundingBox();
        BoundingBox row = tab.page.locator(over).boundingBox();
        double y = row.y + row.height / 2;
        tab.page.mouse().move(axis.x + axis.width * fromSecond / 20, y);
        tab.page.mouse().down();
        tab.page.mouse().move(axis.x + axis.width * toSecond / 20, y, new Mouse.MoveOptions().setSteps(4));
        tab.page.mouse().up();
    }
}
