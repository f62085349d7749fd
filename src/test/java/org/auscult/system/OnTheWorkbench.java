package org.auscult.system;

import java.util.UUID;
import java.util.regex.Pattern;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Gives each test a specialist and a recording of its own. */
@OnSharedPortal
abstract class OnTheWorkbench {

    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    final SharedPortal shared;
    final Specialist specialist;
    final String patient;
    /** Without digits, a run of which would be masked. */
    final String device = "Stethoscope " + UUID.randomUUID().toString().replaceAll("[^a-f]", "");

    final String recording;

    OnTheWorkbench(SharedPortal shared) throws Exception {
        this.shared = shared;
        specialist = Specialist.join(shared, "first");
        patient = shared.physician().addPatient("Confidential");
        recording = record("posterior-left&device=" + device.replace(' ', '+'));
    }

    /** In twenty seconds, an arrow key moves the cursor by one. */
    String record(String site) {
        return shared.physician()
                .upload(patient, site, Synthesizer.wheezing(20, 5))
                .string("id");
    }

    static Tab workbench(Tab tab, String recording) {
        tab.page.navigate("/specialist/recording?id=" + recording);
        tab.expect("#workbench").hasAttribute("aria-busy", "false");
        tab.awaitViewer();
        return tab;
    }

    void submit(Tab tab) {
        press(tab, "Control+Enter");
        tab.page.waitForURL(url -> !url.contains(recording));
    }

    static void press(Tab tab, String keys) {
        Pattern.compile(" ").splitAsStream(keys).forEach(tab.page.keyboard()::press);
    }
}
