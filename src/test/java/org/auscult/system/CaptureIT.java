package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.auscult.sound.Sound;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Getting sound in through the browser. */
@OnSharedPortal
class CaptureIT {

    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    private Tab tab;

    @BeforeEach
    void openExam(SharedPortal shared) throws IOException {
        Client physician = shared.physician();
        tab = shared.tabOf(CHROMIUM, "physician");
        tab.page.navigate("/physician/exam?id="
                + physician
                        .post("patients/" + physician.addPatient("Capture") + "/exams", Map.of())
                        .string("id"));
    }

    @Test
    void theStethoscopeIsRememberedAndFiledWithTheRecording() {
        tab.fill("Stethoscope model", " Test  scope 1 ");
        tab.page.reload();
        tab.chooseFiles(new FilePayload(
                "trachea.wav", "audio/wav", Synthesizer.breathing(3, 1).toWav()));
        tab.press("Upload 1 file");

        tab.expect(".take-actions").containsText("Test scope 1");
    }

    @Test
    void aTakeIsRecordedUnprocessedAndStoredOnlyOnceItIsKept() {
        tab.page.evaluate("""
                const open = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
                void (navigator.mediaDevices.getUserMedia = async (wish) => (window.microphone = await open(wish)));
                """);
        tab.page.locator("[data-site=posterior-right-lower]").click();
        tab.press("Record");
        tab.expect("#take-clock").containsText(Pattern.compile("([3-9]|\\d\\d) s"));

        assertThat(
                        tab.page.evaluate(
                                "['noiseSuppression', 'echoCancellation', 'autoGainControl'].map(name => microphone.getAudioTracks()[0].getSettings()[name])"))
                .isEqualTo(List.of(false, false, false));
        tab.isAccessible();
        tab.press("Sign report…");
        tab.sees("A recording is not in the exam yet.");
        tab.press("Stop");
        tab.page.waitForFunction("() => document.getElementById('take-audio').duration >= 3");
        tab.expect(".take").hasCount(0);
        tab.page.locator("#keep").click();
        tab.expect("#uploads").containsText("Saved.");
        tab.expect("#take-title").hasText("Right posterior lower");
        tab.awaitViewer();
        assertThat(Double.parseDouble(
                        tab.page.locator(".amplitude span").first().textContent()))
                .as("the fake device's beep")
                .isGreaterThan(0.1);
    }

    @Test
    void aProtocolStepsThroughItsPositionsOnAPhoneAndAsksForAPoorTakeAgain() {
        tab.page.setViewportSize(390, 844);
        tab.page.evaluate("""
                const start = AudioContext.prototype.createMediaStreamSource;
                void (AudioContext.prototype.createMediaStreamSource = function (stream) {
                  Object.defineProperty(stream.getAudioTracks()[0], 'muted', { value: true });
                  stream.getAudioTracks()[0].enabled = false;
                  return start.call(this, stream);
                });
                """);
        tab.field("Protocol").selectOption("Heart (4 positions)");
        tab.fill("Round", "after exercise");
        tab.expect(".spot.aimed:visible").hasAttribute("data-site", "aortic");
        tab.press("Skip position");
        tab.press("Record");
        tab.sees("Pulmonic area (2 of 4)");
        tab.expect("#take-clock").containsText(Pattern.compile("\\b(1[0-3]|\\d) s left"));
        tab.page.evaluate("document.querySelector('#stop:not([hidden])')?.click()");

        tab.sees("The microphone was muted");
        tab.expect("#retake").not().hasClass(Pattern.compile("quiet"));
        tab.isAccessible();
        tab.press("Keep anyway");

        tab.sees("Tricuspid area (3 of 4)");
        tab.expect(".findings [data-choose]").hasText(new String[] {"Pulmonic area (after exercise)"});
    }

    @Test
    void theChosenMicrophoneMakesTheFirstTakeAfterALoadAndIsNeverReplaced() {
        tab.field("Microphone").selectOption("Fake Audio Input 2");
        tab.page.reload();
        tab.field("Position").selectOption("Trachea");
        tab.press("Record");
        tab.sees("Microphone: Fake Audio Input 2");
        tab.press("Stop");
        tab.press("Discard");

        tab.page.evaluate("""
                const list = navigator.mediaDevices.enumerateDevices.bind(navigator.mediaDevices);
                void (navigator.mediaDevices.enumerateDevices = async () =>
                  (await list()).filter(({ label }) => !label.endsWith('2')));
                """);
        tab.press("Record");

        tab.sees("The chosen microphone is not connected.");
        tab.expect(".take").hasCount(0);
        tab.forgive("422"); // A take that is stopped at once may hold no sound.
    }

    @Test
    void speechProcessingThatStaysOnIsNamed() {
        tab.page.evaluate("""
                const open = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
                void (navigator.mediaDevices.getUserMedia = ({ audio }) => open({ audio: { ...audio, noiseSuppression: true } }));
                """);
        tab.field("Position").selectOption("Trachea");
        tab.press("Record");

        tab.sees("The browser left its noise suppression on");
    }

    @Test
    void onAPhoneEverySpotTakesItsOwnTapAndAFilesNameDoesNotOverruleIt() {
        tab.page.setViewportSize(390, 844);
        for (String view : List.of("heart", "lungs")) {
            tab.page.locator("[data-show=" + view + "]").click();
            for (Locator spot : tab.page.locator(".chest .spot:visible").all()) {
                spot.click();
                tab.expect("#capture-site").hasValue(spot.getAttribute("data-site"));
                assertThat(spot.boundingBox().width).isGreaterThanOrEqualTo(38);
            }
        }
        tab.page.locator("[data-site=posterior-right-lower]").click();
        tab.chooseFiles(wav("left back.wav", Synthesizer.crackling(4, 25).toWav()));
        tab.sees("The file's name suggests another position: Left posterior.");
        tab.press("Upload 1 file");

        tab.expect("#take-title").hasText("Right posterior lower");
        tab.awaitViewer();
        tab.fitsItsWindow();
    }

    @Test
    void manyFilesAtOnceEachGetAPositionAndAVerdict() {
        tab.chooseFiles(
                wav("101_1b1_Pl_sc_Meditron.wav", Synthesizer.wheezing(4, 21).toWav()),
                wav("memo.wav", Synthesizer.heartbeat(4, 22).toWav()),
                wav("trachea.wav", new Sound(new float[41_000], 8000).toWav()),
                wav("left back.wav", "Some notes".getBytes(StandardCharsets.UTF_8)),
                wav("right back.wav", new byte[0]));
        tab.field("Position of memo.wav").selectOption("Mitral area");
        tab.press("Upload 5 files");

        tab.expect("#uploads p").containsText(new String[] {"Saved.", "Saved.", "silent", "text, not audio", "empty"});
        tab.forgive("422");
        tab.expect(".findings [data-choose]").hasText(new String[] {"Trachea", "Left posterior", "Mitral area"});
        tab.expect("#takes.pending").hasCount(0);
        tab.page.locator("[data-site=trachea]").click();
        tab.expect(".take:visible").containsText("The recording is silent");
        tab.expect(".take:visible .opinion").hasCount(0);
        tab.isAccessible();
    }

    @Test
    void aBrowsersOwnWebmIsTakenWhenItIsDropped() {
        tab.page.evaluate("""
                async () => {
                  const recorder = new MediaRecorder(await navigator.mediaDevices.getUserMedia({ audio: true }));
                  const parts = [];
                  await new Promise(enough => {
                    recorder.ondataavailable = ({ data }) => parts.push(data) === 4 && enough();
                    recorder.start(500);
                  });
                  const dataTransfer = new DataTransfer();
                  dataTransfer.items.add(new File(parts, 'cough.webm'));
                  document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
                }""");
        tab.press("Upload 1 file");

        tab.expect("#take-title").hasText("Cough");
        tab.awaitViewer();
    }

    @Test
    void aWrongPositionIsCorrectedAndLeavesATrace() {
        tab.chooseFiles(wav("left back.wav", Synthesizer.breathing(4, 23).toWav()));
        tab.press("Upload 1 file");
        tab.expect(".take").hasCount(1);
        tab.expect("#takes.pending").hasCount(0);

        tab.page.getByText("Correct or void").click();
        tab.press("Correct position");
        tab.page.locator("#prompt select").selectOption("Right posterior");
        tab.press("Correct the position");

        tab.expect(".findings [data-choose]").hasText(new String[] {"Right posterior"});
        tab.sees("1 voided recording");
    }

    @Test
    void anExamThatAColleagueClosedSaysSoAndTheFileStays(SharedPortal shared) {
        tab.chooseFiles(wav("trachea.wav", Synthesizer.breathing(4, 26).toWav()));
        String exam = tab.page.locator("#capture").getAttribute("data-exam");
        shared.physician().post("exams/" + exam + "/void", Map.of("reason", "Only a test."));
        tab.press("Upload 1 file");

        tab.sees("This page is out of date");
        tab.expect("#status").hasText("Voided");
        tab.expect("#uploads .waiting").containsText("Not saved. This exam was voided");
        tab.forgive("409");
    }

    @Test
    void aFileSurvivesADroppedConnection() {
        tab.chooseFiles(wav("trachea.wav", Synthesizer.breathing(4, 24).toWav()));
        tab.sees("Position guessed");
        tab.page.context().setOffline(true);
        tab.press("Upload 1 file");
        tab.sees("Not saved. The server cannot be reached.");
        tab.forgive("ERR_INTERNET_DISCONNECTED");

        tab.page.context().setOffline(false);
        tab.press("Upload 1 file");

        tab.expect("#take-title").hasText("Trachea");
    }

    private static FilePayload wav(String name, byte[] content) {
        return new FilePayload(name, "audio/wav", content);
    }

    @Test
    void aLockedScreenEndsTheTakeAndADoubleTapOnDiscardSkipsNothing() {
        tab.page.setViewportSize(390, 720);
        tab.page.evaluate("void Object.defineProperty(MediaStreamTrack.prototype, 'label', { value: 'AirPods' })");
        tab.field("Protocol").selectOption("Heart (4 positions)");
        tab.press("Record");
        tab.sees("This looks like a Bluetooth headset");
        tab.page.evaluate("""
                Object.defineProperty(document, 'hidden', { value: true, configurable: true });
                document.dispatchEvent(new Event('visibilitychange'));
                delete document.hidden;
                """);
        tab.sees("This take was cut short");
        tab.expect("#take-verdict").not().containsText("Checking");
        tab.expect("#discard").isInViewport(new LocatorAssertions.IsInViewportOptions().setRatio(1));

        tab.button("Discard").dblclick();
        tab.expect("#record").isVisible();
        tab.expect("#capture-site").hasValue("aortic");
        tab.forgive("422");
    }
}
