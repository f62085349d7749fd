package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.options.BoundingBox;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.auscult.clinic.Examples;
import org.auscult.label.TimedLabel;
import org.auscult.learn.analysis.Analysis;
import org.auscult.sound.Sound;
import org.auscult.sound.TimeSpan;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@OnSharedPortal
class ViewerIT {

    private static final String TIMELINE = "document.querySelector('sound-viewer').timeline";

    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    private final SharedPortal shared;
    private Tab tab;

    ViewerIT(SharedPortal shared) {
        this.shared = shared;
    }

    @Test
    void soundCursorAndPicturesStayAlignedInHalfAnHour() throws Exception {
        int rate = 2000;
        double click = 1500.25;
        float[] samples = new float[30 * 60 * rate];
        samples[(int) (click * rate)] = 0.9f;
        open("trachea", new Sound(samples, rate), Examples.lungs(0, 0));

        tab.page.evaluate("time => " + TIMELINE + ".seek(time)", click);
        for (int zooms : new int[] {0, 7, 7}) {
            IntStream.range(0, zooms).forEach(i -> tab.page.keyboard().press("+"));
            tab.awaitViewer();

            double cursor = tab.page.locator(".spectrogram .cursor").boundingBox().x;
            assertThat(tab.page.locator("[part=cursor]").boundingBox().x).isCloseTo(cursor, within(2.0));
            assertThat(darkestColumn()).isCloseTo(cursor, within(3.0));
            assertThat(waveformPeak()).isCloseTo(cursor, within(3.0));
        }
        assertThat(number(TIMELINE + ".view.to - " + TIMELINE + ".view.from")).isLessThan(0.3);
        assertThat(number(TIMELINE + ".wave.getMediaElement().currentTime")).isCloseTo(click, within(0.001));
    }

    @Test
    void theLastOfSeveralQuickMovesCounts() throws Exception {
        open("trachea", Synthesizer.breathing(8, 32), Examples.lungs(0, 0));
        String audio = TIMELINE + ".wave.getMediaElement()";
        tab.page.waitForFunction("() => " + audio + ".readyState === 4");

        tab.page.evaluate("[1, 2, 3].forEach(time => " + TIMELINE + ".seek(time))");

        tab.page.waitForFunction("() => !" + audio + ".seeking");
        assertThat(number(TIMELINE + ".time")).isEqualTo(3);
    }

    @Test
    void aDetectedWheezePlaysOnAClickAndLoops() throws Exception {
        open("posterior-left", Synthesizer.wheezing(20, 31), Examples.lungs(0.9, 0.1));
        tab.page.evaluate("window.times = []; void " + TIMELINE + ".wave.on('timeupdate', time => times.push(time))");

        tab.page.locator("[part~=region][title=Wheeze]").click();
        tab.hears(3);
        tab.button("Play").waitFor();
        assertThat(number("Math.min(...times)")).isCloseTo(1.85, within(0.01));
        assertThat(number(TIMELINE + ".time")).isLessThan(19);

        tab.page.evaluate("times.length = 0");
        tab.page.keyboard().press("l");
        tab.page.keyboard().press("n");
        String loopedTwice = "() => times.filter((time, i) => time < times[i - 1] - 0.5).length >= 2";
        tab.page.waitForFunction(loopedTwice);

        tab.press("Pause");
        tab.page.evaluate("times.length = 0");
        tab.press("Play");
        tab.page.waitForFunction(loopedTwice);
        assertThat(number("Math.min(...times)")).as("the loop outlasts a pause").isCloseTo(1.85, within(0.01));
    }

    @Test
    void breathsLieOnTheTimelineBesideTheWheeze() throws Exception {
        Analysis wheezy = Examples.lungs(0.9, 0.1);
        var breaths =
                List.of(new TimedLabel(new TimeSpan(0, 2.5), "breath"), new TimedLabel(new TimeSpan(2.5, 5), "breath"));
        open(
                "trachea",
                Synthesizer.wheezing(10, 33),
                new Analysis(wheezy.file(), 10, wheezy.quality(), List.of(), wheezy.results(), null, breaths, null));

        tab.expect(".segments [data-label=breath]").hasText(new String[] {"Breath", "Breath"});
        tab.expect("[part~=region][title=Wheeze]").hasCount(1);
        BoundingBox axis = tab.page.locator(".spectrogram").boundingBox();
        assertThat(tab.page.locator("[data-label=breath]").last().boundingBox().x)
                .isCloseTo(axis.x + axis.width / 4, within(2.0));
    }

    @Test
    void theWaveformFitsWhatIsInViewAndTheDisplayIsRemembered() throws Exception {
        float[] samples = new float[20 * 8000];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) ((i < 8000 * 10 ? 0.04 : 0.004) * Math.sin(2 * Math.PI * 200 * i / 8000));
        }
        samples[8000] = 0.9f;
        open("trachea", new Sound(samples, 8000), Examples.lungs(0, 0));
        String scale = ".amplitude span:first-child";

        tab.expect(scale).hasText("0.1");
        tab.page.evaluate(TIMELINE + ".zoomBy(4, 19)");
        tab.expect(scale).hasText("0.005");

        double usual = tab.page.locator(".viewer-plots").boundingBox().height;
        tab.page.locator(".viewer-display summary").click();
        tab.page.locator("[name=range]").selectOption("100–1000 Hz");
        tab.page.locator("[name=height]").selectOption("Tall");
        tab.page.reload();
        tab.awaitViewer();
        tab.expect(".hertz").hasText("1000 Hz550100");
        assertThat(tab.page.locator(".viewer-plots").boundingBox().height).isGreaterThan(1.8 * usual);
        tab.isAccessible();
        tab.press("Reset");
        tab.expect(".hertz").hasText("2000 Hz10000");
    }

    @Test
    void keysSetSpeedGainAndFilter() throws Exception {
        float[] tone = new float[10 * 8000];
        for (int i = 0; i < tone.length; i++) {
            tone[i] = (float) (0.1 * Math.sin(2 * Math.PI * 500 * i / 8000));
        }
        open("trachea", new Sound(tone, 8000), Examples.lungs(0, 0));
        tab.page.evaluate("""
                const connect = AudioNode.prototype.connect;
                AudioNode.prototype.connect = function (to) {
                  if (to instanceof AudioDestinationNode) connect.call(this, (window.ear = new AnalyserNode(this.context)));
                  return connect.call(this, to);
                };
                void (window.peak = () => {
                  const samples = new Float32Array(ear.fftSize);
                  ear.getFloatTimeDomainData(samples);
                  return Math.max(...samples);
                });
                """);
        tab.page.locator(".viewer-plots").focus();

        press("l", "Space");
        tab.page.waitForFunction("() => Math.abs(peak() - 0.1) < 0.005");
        press("ArrowUp", "ArrowUp");
        tab.page.waitForFunction("() => Math.abs(peak() - 0.2) < 0.01");
        press("f"); // The bell passes a sixth of 500 Hz, and the diaphragm nearly all.
        tab.page.waitForFunction("() => Math.abs(peak() - 0.032) < 0.005");
        press("f");
        tab.page.waitForFunction("() => Math.abs(peak() - 0.19) < 0.01");
        press("s");
        assertThat(number(TIMELINE + ".wave.getMediaElement().playbackRate")).isEqualTo(1.5);
    }

    private void open(String site, Sound sound, Analysis heard) throws Exception {
        tab = shared.tabOf(CHROMIUM, "physician");
        tab.page.navigate(shared.examWith(shared.physician().addPatient("Viewer"), site, sound, heard));
        tab.awaitViewer();
    }

    private void press(String... keys) {
        Stream.of(keys).forEach(tab.page.keyboard()::press);
    }

    /** Where on the screen the spectrogram's ink is centred, in its lowest frequencies. */
    private double darkestColumn() {
        return number("""
                (() => {
                  const canvas = document.querySelector('.spectrogram canvas');
                  const { data } = canvas.getContext('2d').getImageData(0, canvas.height - 28, canvas.width, 1);
                  const ink = [...Array(canvas.width).keys()].map(x => 255 - data[4 * x]);
                  const sum = values => values.reduce((a, b) => a + b);
                  return canvas.getBoundingClientRect().x + sum(ink.map((each, x) => each * (x + 0.5))) / sum(ink);
                })()""");
    }

    /** Where on the screen the waveform reaches its top. */
    private double waveformPeak() {
        return number("""
                [...document.querySelectorAll('.waveform > canvas')].flatMap(canvas => {
                  const { data } = canvas.getContext('2d').getImageData(0, 5, canvas.width, 1);
                  const inked = [...Array(canvas.width).keys()].filter(x => data[4 * x + 3] > 0);
                  return inked.map(x => canvas.getBoundingClientRect().x + x);
                })[0]""");
    }

    private double number(String expression) {
        return ((Number) tab.page.evaluate(expression)).doubleValue();
    }
}
