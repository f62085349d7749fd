package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonObject;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.auscult.clinic.Examples;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.Test;

/** The sickest patient is seen first, somebody is told, and the patient is followed up. */
@OnSharedPortal
class TriageIT extends InOwnClinic {

    private final LocalDate today = LocalDate.now(ZoneId.systemDefault());

    private final Receivers receivers;

    TriageIT(SharedPortal shared) throws Exception {
        super(shared);
        receivers = shared.receivers();
        rows.execute("update account set email = username || '@clinic.example' where username in ('%s', '%s')"
                .formatted(nurse.username(), physician.username()));
    }

    @Test
    void anInfantIsSeenFirstOnAPhoneAndTheNurseAcknowledgesThePlan() throws Exception {
        nurse.api().post("exams/" + heardAs(0.9).string("examId") + "/send", Map.of("urgency", "routine"));
        Tab post = onAPhone(nurse);
        post.follow("New patient");
        post.fill("Record number", "TR-1");
        post.fill("Family name", "Säugling");
        post.fill("Birth date", today.minusMonths(7).toString());
        post.fill("Phone", "+44 7700 900123");
        post.press("Save");
        post.press("New exam");
        post.fill("SpO2 (%)", "86");
        post.sees("This patient has a danger sign.");
        post.fill("Respiratory rate (/min)", "68");
        post.fill("Temperature (°C)", "38.4");
        post.field("Unable to drink or feed").check();
        post.isAccessible();
        post.page.context().setOffline(true);
        post.press("Save");
        post.sees("The server did not answer");
        post.page.context().setOffline(false);
        post.forgive("ERR_INTERNET_DISCONNECTED");
        post.page.context().clearCookies();
        post.press("Save");
        post.sees("what you had entered is put back");
        post.tryPassword(
                nurse.username(), SharedPortal.passwordOf(nurse.shared().portal(), "specialist"));
        post.sees("This patient has a danger sign.");
        post.press("Save");
        post.expect(".banner .danger").hasText(new String[] {
            "Unable to drink or feed", "SpO2 86% (very low)", "Respiratory rate 68/min (very high)"
        });
        post.chooseFiles(wav("LLL.wav", 281), wav("RLL.wav", 282));
        post.expect("#uploads li:has-text('Position guessed')").hasCount(2);
        post.press("Upload 2 files");
        post.expect("#takes:not(.pending) .take").hasCount(2);
        post.press("Send…");
        post.expect("#prompt :checked").hasValue("URGENT");
        post.field("Routine").check();
        post.press("Send to a physician");
        post.sees("Waiting for a physician");
        assertThat(mailsTo(physician, 1).getFirst())
                .contains("An urgent exam", post.page.url())
                .doesNotContain("ugling", "TR-1", "SpO2");

        post.page.evaluate(
                "void (window.Notification = class { static permission = 'granted'; constructor(title, { body }) { window.told = body; } })");
        Tab doctor = onAPhone(physician);
        assertThat(doctor.page.title()).startsWith("(1 urgent)");
        doctor.expect("tbody tr:first-child").containsText("SpO2 86% (very low)");
        assertThat(doctor.page.locator(".row-link").first().boundingBox().y).isLessThan(0.45 * 844);
        doctor.follow("Säugling");
        doctor.awaitViewer();
        doctor.press("Play");
        doctor.finding("Left posterior lower", "Crackles").check();
        doctor.press("Next (1 of 2)");
        doctor.expect("#take-title").hasText("Right posterior lower");
        doctor.hears(0.2);
        doctor.expect("[data-action=play]").isInViewport();
        doctor.expect(".findings:has([aria-current=true])").isInViewport();
        doctor.finding("Right posterior lower", "Crackles").check();
        doctor.field("Plan").selectOption("Emergency care now");
        doctor.isAccessible();
        doctor.fitsItsWindow();
        doctor.press("Sign report…");
        doctor.press("Sign as Test remote");
        doctor.sees("Not acknowledged yet");
        assertThat(mailsTo(nurse, 1).getFirst()).contains("emergency care");

        physician
                .api()
                .put("exams/" + post.page.url().replaceFirst(".*id=", "") + "/acknowledgement", Map.of())
                .isProblem(409, "Only a nurse");
        post.page.evaluate("document.dispatchEvent(new Event('visibilitychange'))");
        post.page.waitForFunction("() => window.told === 'A physician has signed a plan of emergency care'");
        post.page.navigate("/physician/worklist");
        post.expect("tbody tr:first-child").containsText("Emergency care now");
        assertThat(post.page.title()).startsWith("(1 emergency)");
        post.follow("Säugling");
        post.sees("Not acknowledged yet");
        post.press("Acknowledge");
        post.expect("[data-count=emergencies]").isHidden();
        post.press("Undo");
        post.expect("[data-count=emergencies]").isVisible();
        post.press("Acknowledge");
        post.sees("Acknowledged by Test nurse");
        doctor.page.reload();
        doctor.sees("Acknowledged by Test nurse");
        String report =
                doctor.page.getByText("Download PDF").getAttribute("href").replaceAll("/api/v1/|pdf", "");
        assertThat(physician.api().get(report + "fhir").text())
                .contains("Unable to drink or feed", "\"AA\"")
                .doesNotContain("7700 900123");
    }

    @Test
    void aSignThatComesLaterIsAnnouncedUntilTheFallbackIsTold() throws Exception {
        String fallback = UUID.randomUUID() + "@clinic.example";
        rows.execute("update clinic set fallback_email = '" + fallback + "' where name = '" + clinic + "'");
        String abnormal = heardAs(0.9).string("examId");
        Client.Reply filed = heardAs(0.1);
        String exam = filed.string("examId");
        Stream.of(abnormal, exam)
                .forEach(id -> nurse.api().post("exams/" + id + "/send", Map.of("urgency", "routine")));
        Map<String, Object> infant = Map.of(
                "mrn",
                "TR-2",
                "familyName",
                "Heard",
                "birthDate",
                today.minusMonths(7).toString());
        nurse.api().put("patients/" + filed.string("patientId"), infant);
        assertThat(nurse.api()
                        .put("exams/" + exam + "/presentation", Map.of("vitalSigns", Map.of("respiratoryRate", 40)))
                        .json()
                        .getAsJsonArray("alerts"))
                .isEmpty();

        nurse.api()
                .put(
                        "patients/" + filed.string("patientId"),
                        Map.of("mrn", "TR-2", "familyName", "Heard", "birthDate", "1960-03-04", "version", 1));

        JsonObject first = physician
                .api()
                .get("exams")
                .json()
                .getAsJsonArray("items")
                .get(0)
                .getAsJsonObject();
        assertThat(first.get("alerts").toString())
                .isEqualTo(
                        "[{\"sign\":\"respiratory-rate\",\"level\":\"dangerous\",\"text\":\"Respiratory rate 40/min (very high)\"}]");
        for (int calls = 2; calls <= 3; calls++) {
            assertThat(receivers.mailsTo(fallback)).isEmpty();
            rows.execute("update exam set announced_at = now() - interval '11 minutes' where id = '" + exam + "'");
            mailsTo(physician, calls);
        }
        await().atMost(Portal.PATIENCE).until(() -> receivers.mailsTo(fallback).size() == 1);

        physician.api().post("exams/" + exam + "/return", Map.of("site", "trachea", "reason", "Heard is crying"));
        specialist
                .api()
                .post(
                        "questions/"
                                + physician
                                        .api()
                                        .post("exams/" + exam + "/questions", Map.of("text", "Stridor?"))
                                        .string("id")
                                + "/answer",
                        Map.of("text", "No."));
        physician
                .api()
                .post(
                        "exams/" + exam + "/reports",
                        Map.of("findings", Map.of(filed.string("id"), List.of("normal")), "plan", "refer"));
        assertThat(mailsTo(nurse, 2))
                .anyMatch(mail -> mail.contains("retake"))
                .anyMatch(mail -> mail.contains("referral"));
        assertThat(mailsTo(physician, 4)).anyMatch(mail -> mail.contains("answered"));
        List<Receivers.Post> posts =
                await().atMost(Portal.PATIENCE).until(() -> receivers.postsAbout(exam), all -> all.size() == 6);
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(Receivers.SECRET.getBytes(StandardCharsets.UTF_8), "HmacSHA256"));
        assertThat(posts).allSatisfy(post -> {
            assertThat(post.signature())
                    .isEqualTo("sha256="
                            + HexFormat.of().formatHex(mac.doFinal(post.json().getBytes(StandardCharsets.UTF_8))));
            assertThat(post.json())
                    .contains("/physician/exam?id=" + exam)
                    .doesNotContain("Heard", "TR-2", filed.string("patientId"));
        });
    }

    @Test
    void aChildWithAsthmaIsDueAWeekLaterWithATrendOfThreeVisits() throws Exception {
        String patient = nurse.api()
                .post(
                        "patients",
                        Map.of(
                                "mrn",
                                "TR-3",
                                "familyName",
                                "Wheezy",
                                "birthDate",
                                today.minusYears(7).toString(),
                                "guardian",
                                "Amara Okafor",
                                "phone",
                                "+44 7700 900456"))
                .string("id");
        Tab doctor = physician.open(CHROMIUM);
        for (int weeksAgo = 3; weeksAgo > 0; weeksAgo--) {
            Client.Reply filed = nurse.api().upload(patient, "posterior-left", Synthesizer.wheezing(3, 283 + weeksAgo));
            nurse.api().awaitAnalysis(filed.string("id"));
            shared.portal().pretend(filed.string("id"), Examples.measuredLungs(22.0, weeksAgo / 10.0));
            LocalDate day = today.minusWeeks(weeksAgo);
            String exam = "exams/" + filed.string("examId");
            nurse.api()
                    .put(
                            exam + "/presentation",
                            Map.of(
                                    "recordedOn",
                                    day.toString(),
                                    "vitalSigns",
                                    Map.of(
                                            "oxygenSaturation",
                                            98 - 2 * weeksAgo,
                                            "respiratoryRate",
                                            18 + 2 * weeksAgo,
                                            "heartRate",
                                            95 + weeksAgo)));
            if (weeksAgo > 1) {
                physician
                        .api()
                        .post(
                                exam + "/reports",
                                Map.of(
                                        "findings",
                                        Map.of(filed.string("id"), List.of("wheeze")),
                                        "diagnoses",
                                        List.of("asthma"),
                                        "plan",
                                        "review",
                                        "reviewOn",
                                        day.plusWeeks(1).toString()));
            } else {
                assertThat(nurse.api().get("counts").string("due"))
                        .as("she came each time")
                        .isEqualTo("0");
                doctor.page.navigate("/physician/exam?id=" + filed.string("examId"));
            }
        }
        doctor.expect("[data-site=posterior-left]").hasClass(Pattern.compile("detected"));
        doctor.awaitViewer();
        doctor.press("Accept suggestions");
        doctor.field("Asthma").check();
        doctor.field("Plan").selectOption("Review again");
        doctor.press("Sign report…");
        doctor.sees("Choose the date of the next review.");
        doctor.page.evaluate("syncReview()");
        doctor.sees("Choose the date of the next review.");
        doctor.fill("Review on", today.toString());
        doctor.press("Sign report…");
        doctor.press("Sign as Test remote");
        doctor.sees("Signed report");

        doctor.follow("1 due");
        doctor.expect("tbody tr").containsText(Pattern.compile("Due today\\s*Amara Okafor \\+44 7700 900456"));
        doctor.page.navigate("/physician/patient?id=" + patient);
        doctor.expect(".trends figcaption")
                .hasText(new String[] {"SpO2", "Respiratory rate", "Heart rate", "Wheeze share (model)"});
        doctor.expect(".trends figure:first-child > svg > path.series-0").hasCount(3);
        doctor.expect("#history tr:has-text('Asthma: wheeze')").hasCount(3);
        doctor.isAccessible();
        doctor.fitsAPhone();
        doctor.page.locator(".row-link").first().click();
        doctor.press("Close the follow-up");
        doctor.expect("[data-count=due]").isHidden();
    }

    private List<String> mailsTo(Specialist user, int count) {
        return await().atMost(Portal.PATIENCE)
                .until(() -> receivers.mailsTo(user.username() + "@clinic.example"), mails -> mails.size() == count);
    }

    private static Tab onAPhone(Specialist user) throws IOException {
        Tab tab = user.open(CHROMIUM);
        tab.page.setViewportSize(390, 844);
        tab.page.waitForLoadState();
        return tab;
    }

    private static FilePayload wav(String name, int seed) {
        return new FilePayload(name, "audio/wav", Synthesizer.crackling(4, seed).toWav());
    }
}
