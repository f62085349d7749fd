package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The forms that edit a single value say so when it has changed since they showed it. */
@OnSharedPortal
class StalePagesIT {

    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    @Test
    void aRoundIsNotOverwritten(SharedPortal shared) throws Exception {
        Client api = shared.physician();
        Client.Reply filed = api.upload(api.addPatient("Stale"), "trachea", Synthesizer.breathing(3, 191));
        String recording = "recordings/" + filed.string("id");
        api.awaitAnalysis(filed.string("id"));
        Tab tab = shared.tabOf(CHROMIUM, "physician");
        tab.page.navigate("/physician/exam?id=" + filed.string("examId"));
        tab.awaitViewer();
        tab.page.locator("button:has-text('Set round')").dispatchEvent("click");
        tab.page.getByLabel("Round, such as").fill("mine");

        api.put(recording + "/tag", Map.of("tag", "theirs"));
        tab.press("Set the round");

        tab.sees("Someone else changed the round meanwhile");
        assertThat(api.get(recording).string("tag")).isEqualTo("theirs");
    }

    @Test
    void aNameIsNotOverwritten(SharedPortal shared) throws Exception {
        Client api = shared.admin();
        var curator = new Curator(api);
        String source = curator.importAll(Curator.study("stale")).string("id");
        String dataset = curator.dataset("lung-disease", Map.of("imports", List.of(source)));
        Tab tab = shared.tabOf(CHROMIUM, "admin");
        for (String path : List.of("imports/" + source, dataset)) {
            tab.page.navigate("/admin/" + path.replace("s/", "?id="));
            tab.page.getByText("Rename or remove").click();

            api.put(path + "/name", Map.of("name", "Theirs"));
            tab.press("Rename");

            tab.sees("Someone else changed the name meanwhile");
            assertThat(api.get(path).string("name")).isEqualTo("Theirs");
        }
    }
}
