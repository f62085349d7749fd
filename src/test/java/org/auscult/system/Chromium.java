package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** The machine's own Chromium, with a fake microphone. A test fails if any of its tabs logged an error. */
final class Chromium implements BeforeEachCallback, AfterEachCallback {

    /** One for all the classes of a suite, since a launch takes seconds. */
    private record Running(Playwright playwright, Browser browser) implements AutoCloseable {
        @Override
        public void close() {
            playwright.close();
        }
    }

    private final List<Tab> tabs = new ArrayList<>();
    private Browser browser;

    @Override
    public void beforeEach(ExtensionContext context) {
        Optional<Path> executable = executable();
        assumeTrue(
                executable.isPresent(), "Install Chromium (Debian: apt install chromium), or set CHROMIUM to its path");
        browser = context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(Running.class, key -> launch(executable.get()), Running.class)
                .browser();
    }

    private static Running launch(Path executable) {
        Playwright playwright = Playwright.create();
        var options = new BrowserType.LaunchOptions()
                .setExecutablePath(executable)
                .setArgs(List.of(
                        "--use-fake-device-for-media-stream",
                        "--use-fake-ui-for-media-stream",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-quic",
                        "--disable-sync"));
        return new Running(playwright, playwright.chromium().launch(options));
    }

    /** The headless shell comes first, since the whole browser spends more than a second on each new window. */
    private static Optional<Path> executable() {
        Stream<Path> onPath = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .flatMap(folder -> Stream.of("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)));
        String chosen = System.getenv("CHROMIUM");
        return (chosen == null ? onPath : Stream.of(Path.of(chosen)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    /** With cookies of its own. */
    Tab open(URI portal) {
        var tab = new Tab(browser.newContext(new Browser.NewContextOptions()
                        .setBaseURL(portal.toString())
                        .setViewportSize(1440, 900))
                .newPage());
        tabs.add(tab);
        return tab;
    }

    @Override
    public void afterEach(ExtensionContext context) {
        List<String> errors = tabs.stream().flatMap(tab -> tab.errors.stream()).toList();
        for (Tab tab : tabs) {
            if (context.getExecutionException().isPresent()) {
                Path file = Path.of(
                        "target",
                        "screenshots",
                        context.getRequiredTestMethod().getName() + tabs.indexOf(tab) + ".png");
                tab.page.screenshot(
                        new Page.ScreenshotOptions().setFullPage(true).setPath(file));
            }
            tab.page.context().close();
        }
        tabs.clear();
        assertThat(errors).as("errors in the browser's console").isEmpty();
    }
}
