package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.options.FilePayload;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A new installation, through a stop and a crash. */
class FirstRunIT {

    private static final String PASSWORD = "a password for the test";

    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    @Test
    void fromTheSetupLinkToAResultThatOutlivesARestart() throws Exception {

        Path data = Portal.newFolder();
        int port = Portal.freePort();
        String exam;
        String result;
        startTheDemoOnAPortThatIsTakenMeanwhile(data, port);
        try (Portal portal = Portal.serve(data, port)) {
            assertThat(Rows.of(portal).texts("select username from account where disabled"))
                    .containsExactlyInAnyOrder("demo-nurse", "demo-physician", "demo-specialist", "demo-admin");
            Tab tab = CHROMIUM.open(portal.address());
            setUp(tab, portal.printed("(http\\S+welcome\\S+)"));
            tab.logIn("tester", PASSWORD);
            openExamOfNewPatient(tab);
            tab.chooseFiles(new FilePayload(
                    "101_1b1_Al_sc_Meditron.wav",
                    "audio/wav",
                    Synthesizer.wheezing(8, 1).resampled(44_100).toWav()));
            tab.press("Upload 1 file");
            tab.expect("[data-task=lung-disease]").containsText("Model lung-disease-");
            tab.expect("[data-task=lung-findings]").containsText("How far to trust it");
            tab.press("Play");
            tab.hears(0.5);
            exam = tab.page.url();
            result = tab.page.locator("[data-task=lung-disease]").textContent();
            tab.page.navigate("about:blank");

            String database = portal.databaseUrl();
            assertThatThrownBy(() -> DriverManager.getConnection(database + "x"))
                    .hasMessageContaining("password authentication failed");
            assertThat(portal.stop()).isZero();
            assertThatThrownBy(() -> DriverManager.getConnection(database)).hasMessageContaining("refused");
        }
        try (Portal portal = Portal.serve(data, port)) {
            assertThat(portal.printed()).doesNotContain("welcome");
            Tab tab = CHROMIUM.open(portal.address());
            tab.logIn("tester", PASSWORD);
            tab.page.navigate(exam);
            tab.expect("#take-title").hasText("Left anterior");
            tab.expect("[data-task=lung-disease]").hasText(result);
            tab.awaitViewer();
        }
    }

    /** The other program answers 200 to everything. */
    private static void startTheDemoOnAPortThatIsTakenMeanwhile(Path data, int port) throws IOException {
        List<String> received = new CopyOnWriteArrayList<>();
        try (var demo = new Portal(List.of(), Map.of(), data, port, "--demo")) {
            await().atMost(Portal.PATIENCE).until(() -> Files.exists(data.resolve("run/portal.pid")));
            HttpServer other = HttpServer.create(
                    new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0, "/", exchange -> {
                        received.add(exchange.getRequestURI() + " "
                                + exchange.getRequestHeaders().getFirst("Authorization"));
                        exchange.sendResponseHeaders(200, -1);
                    });
            other.start();
            try {
                await().atMost(Portal.PATIENCE).until(() -> !demo.isRunning());
            } finally {
                other.stop(0);
            }
            assertThat(demo.stop()).isOne();
            assertThat(demo.printed()).contains("Port " + port + " is taken");
            assertThat(data.resolve("run/portal-url")).doesNotExist();
        }
        assertThat(received).containsExactly("/health/live null");
    }

    private static void setUp(Tab tab, String link) {
        tab.page.navigate(link);
        tab.isAccessible();
        tab.fill("User name", "tester");
        tab.fill("Password", PASSWORD);
        tab.fill("Repeat it", PASSWORD);
        tab.press("Save");
        tab.sees("Your account is ready");
        tab.isAccessible();
        tab.page.navigate(link);
        tab.sees("This link has been used");
    }

    private static void openExamOfNewPatient(Tab tab) {
        tab.sees("Nothing is waiting for review");
        tab.follow("New patient");
        tab.fill("Record number", "TEST-1");
        tab.fill("Family name", "Tester");
        tab.fill("Birth date", "1960-03-04");
        tab.press("Save");
        tab.press("New exam");
        tab.sees("No recordings yet");
        tab.page.waitForLoadState();
    }
}
