package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.ConsoleMessage;
import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.ViewportSize;
import java.util.ArrayList;
import java.util.List;

/** A browser tab, driven by the words that a user sees. */
final class Tab {

    private static final int PATIENCE_MILLISECONDS = 60_000;

    private static final String VIOLATION = "Content Security Policy violated: ";

    final Page page;
    final List<String> errors = new ArrayList<>();

    Tab(Page page) {
        this.page = page;
        page.setDefaultTimeout(PATIENCE_MILLISECONDS);
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLISECONDS);
        page.addInitScript("""
                addEventListener("securitypolicyviolation", (event) => console.error(
                    `%s${event.effectiveDirective} by ${event.blockedURI} in ${event.sourceFile}:${event.lineNumber}`))
                """.formatted(VIOLATION));
        page.onPageError(errors::add);
        page.onConsoleMessage(message -> {
            if (message.type().equals("error") && !isCutPoll(message)) {
                errors.add(message.text() + " at " + message.location());
            }
        });
    }

    /** Pages poll on their own, so a test that cuts the network or ends a login may or may not catch one. */
    private static boolean isCutPoll(ConsoleMessage message) {
        return message.location().matches(".*/api/v1/(counts|exams/.*/progress):.*")
                && message.text().matches(".*(net::ERR_|status of (401|403|404|503)).*");
    }

    void logIn(String username, String password) {
        page.navigate("/");
        tryPassword(username, password);
        button("Log out").waitFor();
    }

    void tryPassword(String username, String password) {
        fill("User name", username);
        fill("Password", password);
        submit("Log in");
    }

    void tryCode(String code) {
        fill("Code", code);
        submit("Continue");
    }

    void logOut() {
        submit("Log out");
    }

    /** Waits for the next page, which may say the same as this one. */
    private void submit(String name) {
        page.waitForLoadState();
        page.evaluate("window.left = true");
        press(name);
        page.waitForFunction("() => !window.left && document.readyState === 'complete'");
    }

    /** Asks with this tab's cookies. */
    int status(String path) {
        return page.request().get(path).status();
    }

    Locator field(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true))
                .and(page.locator("input, select, textarea"));
    }

    void fill(String label, String text) {
        onceLoaded(field(label)).fill(text);
    }

    Locator button(String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    void press(String name) {
        onceLoaded(button(name)).click();
    }

    /** For a button that asks before it acts. */
    void pressAndConfirm(String name) {
        page.onceDialog(Dialog::accept);
        press(name);
    }

    void pressAndLoseTheAnswer(String name) {
        loseTheNextAnswer();
        press(name);
        sees("The server did not answer");
        forgive("ERR_FAILED");
    }

    /** The request arrives and is carried out, but its answer does not come back. */
    void loseTheNextAnswer() {
        page.route(
                page.url().replaceFirst("\\?.*", "") + "*",
                route -> {
                    route.fetch();
                    route.abort();
                },
                new Page.RouteOptions().setTimes(1));
    }

    /** With the same cookies. */
    Tab another() {
        return new Tab(page.context().newPage());
    }

    /** A control is drawn a moment before the page's scripts give it its handlers. */
    private Locator onceLoaded(Locator control) {
        control.waitFor();
        page.waitForLoadState();
        return control;
    }

    void follow(String link) {
        page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(link)).click();
    }

    /** The box of a finding in the review. */
    Locator finding(String position, String finding) {
        return page.getByRole(AriaRole.GROUP, new Page.GetByRoleOptions().setName(position))
                .getByLabel(finding, new Locator.GetByLabelOptions().setExact(true));
    }

    void sees(String text) {
        page.getByText(text)
                .filter(new Locator.FilterOptions().setVisible(true))
                .first()
                .waitFor();
        page.waitForLoadState();
    }

    LocatorAssertions expect(String selector) {
        return PlaywrightAssertions.assertThat(page.locator(selector));
    }

    void chooseFiles(FilePayload... files) {
        page.locator("#files").setInputFiles(files);
    }

    void awaitViewer() {
        page.locator("canvas[aria-busy=false]").first().waitFor();
    }

    /** Waits until the viewer has played past the given second. */
    void hears(double second) {
        page.waitForFunction("s => document.querySelector('sound-viewer').timeline.time > s", second);
    }

    /** For a refusal that the test provoked, which Chromium logs like any other failed request. */
    void forgive(String error) {
        errors.removeIf(logged -> logged.contains(error) && !logged.startsWith(VIOLATION));
    }

    void fitsItsWindow() {
        assertThat(page.evaluate("document.documentElement.scrollWidth - innerWidth"))
                .as("pixels beyond the edge of " + page.url())
                .isEqualTo(0);
    }

    void fitsAPhone() {
        ViewportSize usual = page.viewportSize();
        page.setViewportSize(390, 844);
        assertThat(page.evaluate("document.documentElement.scrollWidth"))
                .as(page.url())
                .isEqualTo(390);
        page.setViewportSize(usual.width, usual.height);
    }

    void isAccessible() {
        // A button stays pale for a moment after its answer.
        expect(".ui-button.ui-state-loading").hasCount(0);
        // AxeBuilder.analyze opens a second page and reports every rule passed, which doubles the time.
        page.evaluate(AxeBuilder.getAxeScript());
        List<?> violations = (List<?>) page.evaluate("""
                async () => (await axe.run({resultTypes: ['violations']})).violations
                    .filter(rule => ['serious', 'critical'].includes(rule.impact))
                    .flatMap(rule => rule.nodes.map(node => `${rule.id}: ${node.html}`))""");
        assertThat(violations).as(page.url()).isEmpty();
    }
}
