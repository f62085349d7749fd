package org.auscult.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.sql.Connection;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.auscult.sound.Faults;
import org.auscult.sound.Sound;
import org.auscult.sound.TimeSpan;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** From imported cases to a promoted model, without the advanced settings. */
@OnSharedPortal
class ImproveIT {

    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    private final SharedPortal shared;
    private final Client admin;

    ImproveIT(SharedPortal shared) {
        this.shared = shared;
        this.admin = shared.admin();
    }

    @Test
    void enoughCasesEndInARecommendationAndOnePressPromotes() throws Exception {
        String version = coughs("many", 60);
        Tab tab = shared.tabOf(CHROMIUM, "admin");
        tab.page.navigate("/admin/retrainings?version=" + version);
        tab.sees("There are enough patients");
        assertThat(tab.button("Improve").isVisible()).isTrue();
        assertThat(tab.button("Adjust the thresholds").isVisible()).isFalse();
        tab.isAccessible();
        tab.fitsAPhone();

        // The button's own run has longer epochs.
        String run = admin.post(
                        "retrainings", Map.of("datasetVersionId", version, "improve", "fine-tune", "preset", "check"))
                .string("id");
        tab.page.navigate("/admin/retraining-improve?id=" + run);
        tab.sees("Physicians go on with the current model");
        awaitAdvice(tab);

        tab.sees("Promote the new model.");
        tab.sees("In 12 patients whom neither had heard");
        tab.isAccessible();
        tab.fitsAPhone();
        tab.press("Promote the new model");
        tab.sees("is now the active model");
        assertThat(admin.post("models/" + admin.get("retrainings/" + run).string("modelId") + "/rollback", Map.of())
                        .status())
                .isBetween(200, 204);
    }

    @Test
    void fewCasesAreToldWhatIsMissingAndAdjustOnlyTheThresholds() throws Exception {
        String version = coughs("few", 10);
        admin.post("retrainings", Map.of("datasetVersionId", version, "improve", "fine-tune"))
                .isProblem(422, "8 more for");
        Tab tab = shared.tabOf(CHROMIUM, "admin");
        tab.page.navigate("/admin/retrainings?version=" + version);
        tab.sees("That takes about 40 more patients");

        tab.press("Adjust the thresholds");
        awaitAdvice(tab);

        tab.sees("Keep the current model.");
        tab.sees("cannot tell the models apart");
        tab.expect("#promotion").hasCount(0);
    }

    @Test
    void aLostAnswerASecondTabAndAnEndedLoginLeaveOneRun() throws Exception {
        String version = coughs("twice", 12);
        String form = "/admin/retrainings?version=" + version;
        Rows rows = Rows.of(shared.portal());
        Tab tab = shared.tabOf(CHROMIUM, "admin");
        Tab second = tab.another();
        tab.page.navigate(form);
        second.page.navigate(form);

        // The run cannot store its model, and so cannot end.
        try (Connection unused = rows.hold("lock table model_change in row share mode")) {
            tab.pressAndLoseTheAnswer("Adjust the thresholds");
            tab.press("Adjust the thresholds");
            tab.sees("Physicians go on with the current model");
            second.press("Adjust the thresholds");
            second.sees("Physicians go on with the current model");
            assertThat(second.page.url()).isEqualTo(tab.page.url());
            second.page.close();

            tab.page.context().setOffline(true);
            tab.sees("The server did not answer");
            tab.page.context().setOffline(false);
            tab.expect("#no-answer").isHidden();
            tab.page.context().clearCookies();
            tab.button("Log in").waitFor();
        }
        tab.logIn("demo-admin", SharedPortal.passwordOf(shared.portal(), "admin"));
        tab.page.navigate(form);
        tab.page.locator("#history tbody a").first().click();
        awaitAdvice(tab);

        assertThat(rows.number("select count(*) from retraining where dataset_version_id = '" + version + "'"))
                .isOne();
        tab.forgive("ERR_INTERNET_DISCONNECTED");
    }

    private static void awaitAdvice(Tab tab) {
        tab.page.locator("#advice").waitFor(new Locator.WaitForOptions().setTimeout((double)
                        Portal.PATIENCE.toMillis()));
    }

    /** Sounds that tell the classes apart, and that the starter model all calls negative. */
    private String coughs(String name, int patients) {
        Map<String, byte[]> files = new TreeMap<>();
        var table = new StringBuilder("file,patient,label,site\n");
        for (int number = 0; number < patients; number++) {
            String file = name + "-" + number + ".wav";
            boolean ill = number % 2 == 0;
            files.put(
                    file,
                    withOneNoiseFloor(
                                    (ill
                                            ? Synthesizer.heartbeat(3, file.hashCode())
                                            : Synthesizer.breathing(3, file.hashCode())))
                            .toWav());
            table.append("%s,%s-%d,%s,cough\n".formatted(file, name, number, ill ? "covid-19" : "healthy"));
        }
        files.put("labels.csv", table.toString().getBytes(UTF_8));
        var curator = new Curator(admin);
        String imported = curator.importAll(files).string("id");
        return curator.freeze(curator.dataset(
                        "cough", Map.of("imports", List.of(imported), "reviews", false, "annotations", false)))
                .string("id");
    }

    /** Begins with the same quiet in both classes, or the recording channel would tell them apart. */
    private static Sound withOneNoiseFloor(Sound sound) {
        Sound floor = Synthesizer.whiteNoise(sound.samples().length, sound.rate(), new SplittableRandom(1));
        return Faults.replaced(sound, new TimeSpan(0, sound.seconds() / 4), floor.atLevel(0.0005));
    }
}
