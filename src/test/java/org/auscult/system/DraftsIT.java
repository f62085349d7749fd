package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.auscult.annotation.Drawn.region;

import java.util.Map;
import org.auscult.annotation.label.Labelling;
import org.junit.jupiter.api.Test;

/** Nothing that a specialist has entered is lost, and nothing is promised that cannot happen. */
class DraftsIT extends OnTheWorkbench {

    DraftsIT(SharedPortal shared) throws Exception {
        super(shared);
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
    void aVoidedRecordingEndsTheWaitAndAnOutagesNoticeEndsWithIt() throws Exception {
        Tab tab = workbench(specialist.open(CHROMIUM), recording);
        tab.page.context().setOffline(true);
        press(tab, "+");
        tab.press("Export mine");
        tab.expect("#problem").hasText("The server cannot be reached.");
        tab.sees("The sound cannot be shown");
        tab.page.context().setOffline(false);
        tab.expect("#problem").containsText("the server answers again");
        tab.expect("sound-viewer [role=alert]").isHidden();

        shared.physician().post("recordings/" + recording + "/void", Map.of("reason", "Wrong patient"));
        press(tab, "q");
        tab.sees("These labels cannot be saved");
        tab.expect("#unsaved-kept").isHidden();
        assertThat(tab.page.evaluate("localStorage.length")).isEqualTo(0);
        tab.forgive("ERR_INTERNET_DISCONNECTED");
        tab.forgive("404");
    }

    @Test
    void anAnswerOutlastsTheNextQuestionTheWorkbenchAndAnEndedLogin() throws Exception {
        shared.physician().post("recordings/" + recording + "/questions", Map.of("text", "A wheeze?"));
        shared.physician().post("recordings/" + record("trachea") + "/questions", Map.of("text", "Or stridor?"));
        Tab tab = specialist.open(CHROMIUM);
        tab.fill("Your answer", "Yes, expiratory.");
        tab.follow("Next question");
        tab.sees("Or stridor?");
        tab.expect("#answer").hasValue("");
        tab.follow("Next question");
        tab.sees("A wheeze?");
        tab.follow("Open in the workbench");
        tab.expect("#workbench [data-question]").hasValue("Yes, expiratory.");
        tab.page.goBack();
        tab.awaitViewer();

        tab.page.context().clearCookies();
        tab.press("Send answer");
        tab.sees("You have been logged out");
        specialist.logIn(tab);
        tab.expect("#answer").hasValue("Yes, expiratory.");
        tab.press("Send answer");
        tab.sees("Your answer was sent");
        tab.forgive("401");
    }
}
