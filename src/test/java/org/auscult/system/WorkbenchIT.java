package org.auscult.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.auscult.annotation.Drawn.region;

import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.FilePayload;
import java.util.stream.DoubleStream;
import org.auscult.annotation.label.RegionOrigin;
import org.auscult.annotation.label.SoundRegion;
import org.auscult.clinic.Examples;
import org.junit.jupiter.api.Test;

/** Drawing, correcting and pre-filling regions. */
class WorkbenchIT extends OnTheWorkbench {
    private static final String TIMELINE = "document.querySelector('sound-viewer').timeline";

    WorkbenchIT(SharedPortal shared) throws Exception {
        super(shared);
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
        drag(tab, "[data-label=wheeze]", 8, 8.02);
        drag(tab, "[data-label=wheeze]", 2, 2);
        drag(tab, "[data-label=wheeze]", 2.5, 2.52);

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
    void typedTimesAreKeptInEitherOrder() throws Exception {
        Tab tab = workbench(specialist.open(CHROMIUM), recording);
        press(tab, "ArrowRight w ArrowRight w");

        tab.fill("Start (s)", "5");
        press(tab, "Tab 6 . 5 Enter");
        tab.expect("#regions .times").hasText("5.000 – 6.500 s");

        tab.fill("End (s)", "3");
        press(tab, "Shift+Tab 0 . 5 Enter");
        tab.expect("#regions .times").hasText("0.500 – 3.000 s");
        tab.fill("Start (s)", "1,1");
        press(tab, "Enter");
        tab.fill("Start (s)", "51");
        press(tab, "Enter");
        tab.sees("is not a time within this recording");
        tab.expect("#regions .times").hasText("1.100 – 3.000 s");

        tab.page
                .locator("#file")
                .setInputFiles(new FilePayload("a.csv", "text/csv", "a.wav,Exhale,4000,16000".getBytes(UTF_8)));
        tab.field("Unit of the file’s times").selectOption("Milliseconds");
        tab.expect("#regions .times").hasText(new String[] {"1.100 – 3.000 s", "4.000 – 16.000 s"});
        tab.forgive("422");
    }

    @Test
    void suggestionsCountOnlyOnceAcceptedAndKeepTheirOrigin() throws Exception {
        shared.physician().awaitAnalysis(recording);
        shared.portal().pretend(recording, Examples.lungs(0.9, 0.1));
        Tab tab = workbench(specialist.open(CHROMIUM), recording);

        press(tab, "1 ArrowRight 1 2 2 q Shift+P");
        tab.sees("1 to decide");
        press(tab, "Control+z");
        tab.expect("#pending").isHidden();
        press(tab, "Shift+P");
        tab.sees("1 to decide");
        press(tab, "Control+Enter");
        tab.sees("Accept or delete");
        tab.forgive("422");
        press(tab, "Delete Shift+P");
        tab.sees("no further region");
        tab.press("Bring back rejected ones");
        tab.sees("1 to decide");
        press(tab, "Enter");
        record("trachea");
        submit(tab);
        tab.sees("This is the next recording");
        tab.page.reload();
        tab.expect("#workbench").hasAttribute("aria-busy", "false");
        tab.expect("#hint").not().containsText("next recording");

        assertThat(specialist.draft(recording).regions())
                .extracting(SoundRegion::label, SoundRegion::origin)
                .containsExactly(tuple("s1", RegionOrigin.PERSON), tuple("wheeze", RegionOrigin.MODEL));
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
