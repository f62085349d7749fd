package org.auscult.clinic.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.commons.lang3.StringUtils;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.auscult.base.RefusedException;
import org.auscult.clinic.Examples;
import org.auscult.clinic.analysis.RecordingAnalysis;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.recording.Playback;
import org.auscult.clinic.review.Assessment;
import org.auscult.label.Finding;
import org.auscult.sound.ChestSite;
import org.auscult.sound.SoundKind;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.Test;

public class ReportPdfTest {

    private static final Playback SOUND =
            new Playback(Synthesizer.wheezing(1, 1).resampled(8000), SoundKind.LUNG);

    @Test
    void holdsFindingsCodesModelsAndSignature() throws IOException {
        assertThat(print("Tester", "Sats <92% & <b>tired</b>"))
                .contains(
                        "Left posterior Wheeze 56018004",
                        "Mitral area Murmur 88610006",
                        "Asthma SNOMED CT 195967001",
                        "test-findings",
                        "by Test Physician",
                        "Sats <92% & <b>tired</b>",
                        "not a certified medical device");
    }

    @Test
    void theModelsStandOnlyInTheAppendixWithTheOverruledOnesMarked() throws IOException {
        String text = print("Tester", "").replaceAll("\\s+", " ");

        assertThat(StringUtils.substringBefore(text, "Page 1 of"))
                .contains("Signed electronically")
                .doesNotContainIgnoringCase("model");
        assertThat(StringUtils.substringAfter(text, "Appendix"))
                .contains("Wheeze detected Left posterior", "Mitral area Overruled")
                .doesNotContain("Left posterior Overruled", "Right posterior Overruled", "A made-up result");
    }

    @Test
    void everyScriptIsPrintedAndCanBeCopied() throws IOException {
        String names =
                "Nguyễn-Łęcka Тестова Δοκιμή Փորձ ტესტი בדיקה اختبار 测试陳 山田たろう สมศักดิ์ কীর্তি कीर्ति கௌசல்யா ኃይሌ ស្រីពៅ အောင် پژمان ڈاکٹر";

        assertThat(print("김민준", names.replace(' ', '\n')))
                .contains("김민준, Test")
                .contains(names.split(" ", -1))
                .doesNotContain("\uFFFD");
    }

    @Test
    void theSignalCheckIsNamedAsAutomaticAndStaysOutOfThePhysiciansFindings() throws IOException {
        ReportContent silent = changed(Examples.report("Tester", ""), "\"ok\"", "\"silent\"");

        String text = textOf(ReportPdf.of(silent, id -> SOUND)).replaceAll("\\s+", " ");

        assertThat(StringUtils.substringBefore(text, "Signed electronically"))
                .contains("Trachea Not interpretable")
                .doesNotContainIgnoringCase("silent");
        assertThat(text).contains("Automatic check of the recording, not the physician's finding: Silent.");
    }

    @Test
    void showsAFewMarkedBeatsOfAHeartWithItsRate() throws IOException {
        Exam exam = Examples.exam("Tester");
        RecordingAnalysis heart = Examples.analysed(exam, ChestSite.MITRAL, Examples.markedHeart());
        var assessment = Assessment.of(Map.of(heart.getRecording().getId(), Set.of(Finding.MURMUR)), Set.of(), "");
        var playback = new Playback(Synthesizer.heartbeat(8, 1), SoundKind.HEART);

        String text = textOf(ReportPdf.of(
                ReportContent.of(exam, 1, List.of(heart), assessment, Examples.STAMP, ""), id -> playback));

        assertThat(text.replaceAll("\\s+", " "))
                .contains("Heart rate 120 a minute", "0.40 to 0.60 s apart", "early systolic");
        assertThat(text.replace(" ", "")).contains("S1MS2".repeat(5)).doesNotContain("S1MS2".repeat(6));
    }

    @Test
    void holdsTheClinicThePresentationTheDetailsAndThePlan() throws IOException {
        assertThat(textOf(ReportPdf.of(Examples.referral(), id -> SOUND)).replaceAll("[\\s\\u00A0]+", " "))
                .contains(
                        "Test Clinic",
                        "sex: Other ",
                        "3 Mar 2026 ",
                        "Complaint Cough and fever",
                        "Duration 3 days",
                        "Danger signs Respiratory rate 40/min (very high)",
                        "Abnormal for the age SpO2 93% (low)",
                        "SpO2 93% · Respiratory rate 40/min",
                        "Pneumonia SNOMED CT 233604007 Viral wheeze Pertussis (suspected) Septal defect (suspected)",
                        "Plan Refer",
                        "Respiratory rate 38 a",
                        "Right posterior lower (after 2/3 puffs): Crackles (fine), Reduced air entry",
                        "Mitral area: Murmur (holosystolic, grade 3/6)")
                .doesNotContain("Other sound", "None was made");
    }

    @Test
    void eachTextKeepsItsOwnDirectionAndLeavesItsNeighboursAlone() throws IOException {
        ReportContent report = changed(
                Examples.report("Tester", "אב 89 גד (ה)\nSats אב 12 גד then 89\nकी\tx"),
                "TEST-1",
                "א-12",
                "Test Physician",
                "דן 2");

        assertThat(drawnLetters(ReportPdf.of(report, id -> SOUND)).stream()
                        .map(TextPosition::getUnicode)
                        .collect(Collectors.joining()))
                .contains("Record 12-א", ")ה( דג 89 בא", "Sats דג 12 בא then 89", "by 2 ןד")
                .doesNotContain("\uFFFD");
    }

    @Test
    void aLongNoteOfManyDifferentLettersKeepsThemAllWithinThePage() throws IOException {
        String note = IntStream.range(0xAC00, 0xAC00 + 3000)
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining())
                + "เด็กมีอาการไอ".repeat(40);

        List<TextPosition> letters = drawnLetters(ReportPdf.of(Examples.report("Tester", note), id -> SOUND));

        assertThat(letters.stream()
                        .map(TextPosition::getUnicode)
                        .collect(Collectors.joining())
                        .replaceAll("[^\\p{IsHangul}\\p{IsThai}]", ""))
                .isEqualTo(note);
        assertThat(letters)
                .allSatisfy(
                        letter -> assertThat(letter.getX() + letter.getWidth()).isBetween(50f, 546f));
    }

    @Test
    void aDirectionOverrideReversesNothing() throws IOException {
        assertThat(print("Tes\u202Eter", "Left \u202E92%"))
                .contains("Tester, Test Record TEST-1 Born 4 Mar 1960", "Left 92%");
    }

    @Test
    void theLongestNameIsPrintedWholeAndWithinThePage() throws IOException {
        String name = "W".repeat(200);

        List<TextPosition> letters = drawnLetters(ReportPdf.of(Examples.report(name, ""), id -> SOUND));

        assertThat(letters.stream().map(TextPosition::getUnicode).collect(Collectors.joining()))
                .contains(name + ",");
        assertThat(letters).allSatisfy(letter -> {
            assertThat(letter.getX() + letter.getWidth()).isBetween(50f, 546f);
            assertThat(letter.getY() - letter.getHeight()).isGreaterThan(20f);
        });
    }

    @Test
    void aLetterThatNoFontHasIsNotSignedButMarkedInACopyOfAnOlderReport() throws IOException {
        ReportContent report = Examples.report("Tes\uD80C\uDC00ter", "");

        assertThatThrownBy(() -> ReportPdf.of(report, id -> SOUND))
                .isInstanceOf(RefusedException.class)
                .hasMessageContainingAll("U+13000", "ter, Test", "nothing was signed");
        assertThat(textOf(ReportPdf.withoutModels(report, id -> Optional.of(SOUND))))
                .contains("Tes\uFFFDter");
    }

    @Test
    void everyPageOfARetractedReportSaysSo() throws IOException {
        byte[] signed = ReportPdf.of(Examples.report("Tester", ""), id -> SOUND);

        String text = textOf(Withdrawal.retractedAt(Examples.STAMP.at()).stampedOn(signed));

        assertThat(StringUtils.countMatches(text, "entered in error"))
                .isEqualTo(StringUtils.countMatches(text, "Page "))
                .isGreaterThan(1);
    }

    @Test
    void aReferralNamesItsFilesWithoutPaths() throws IOException {
        var zip = new ByteArrayOutputStream();

        new Referral(Examples.referral(), new byte[] {1}).writeZip(zip, id -> Optional.of(SOUND));

        assertThat(filesIn(zip.toByteArray()))
                .containsExactly(
                        Map.entry("auscultation-TEST-1-2026-03-03-v1.pdf", 1),
                        Map.entry(
                                "01-right-posterior-lower-after-2-3-puffs.wav",
                                SOUND.sound().toWav().length),
                        Map.entry("02-mitral-area.wav", SOUND.sound().toWav().length));
    }

    @Test
    void aRecordNumbersSystemMustBeAnAbsoluteUri() {
        assertThatThrownBy(() -> ReportSettings.from(Map.of("AUSCULT_MRN_SYSTEM", "our numbers")))
                .hasMessageStartingWith("AUSCULT_MRN_SYSTEM must be an absolute URI");
    }

    /** @param pairs each text of its stored JSON, and what takes its place */
    private static ReportContent changed(ReportContent report, String... pairs) {
        var json = new ReportContent.Converter();
        String stored = json.convertToDatabaseColumn(report);
        for (int i = 0; i < pairs.length; i += 2) {
            stored = stored.replace(pairs[i], pairs[i + 1]);
        }
        return json.convertToEntityAttribute(stored);
    }

    /** Each line from left to right, whatever its direction. */
    private static List<TextPosition> drawnLetters(byte[] pdf) throws IOException {
        List<TextPosition> letters = new ArrayList<>();
        var stripper = new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition letter) {
                letters.add(letter);
            }
        };
        try (PDDocument document = Loader.loadPDF(pdf)) {
            stripper.getText(document);
        }
        return letters;
    }

    private static String print(String familyName, String note) throws IOException {
        return textOf(ReportPdf.of(Examples.report(familyName, note), id -> SOUND));
    }

    /** The size of each. */
    public static Map<String, Integer> filesIn(byte[] zip) throws IOException {
        Map<String, Integer> files = new LinkedHashMap<>();
        try (var in = new ZipInputStream(new ByteArrayInputStream(zip))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                files.put(entry.getName(), in.readAllBytes().length);
            }
        }
        return files;
    }

    public static String textOf(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            var text = new PDFTextStripper();
            text.setSortByPosition(true);
            return text.getText(document);
        }
    }
}
