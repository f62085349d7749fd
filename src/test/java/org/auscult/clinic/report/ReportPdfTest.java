package org.auscult.clinic.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.auscult.clinic.Examples;
import org.auscult.clinic.analysis.RecordingAnalysis;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.recording.Playback;
import org.auscult.clinic.review.Assessment;
import org.auscult.clinic.term.Finding;
import org.auscult.sound.ChestSite;
import org.auscult.sound.SoundKind;
import org.auscult.sound.Synthesizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

public class ReportPdfTest {

    @Test
    void holdsFindingsCodesModelsAndSignature() throws IOException {
        assertThat(print("Tester", "Sats <92% & <b>tired</b>"))
                .contains(
                        "Left posterior Wheeze 56018004",
                        "Mitral area Murmur 88610006 Normal",
                        "Asthma SNOMED CT 195967001",
                        "Model test-findings",
                        "by Test Physician",
                        "Sats <92% & <b>tired</b>",
                        "not a certified medical device");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Nguyễn-Łęcka", "Тестова", "Δοκιμή", "Փորձ", "ტესტი", "בדיקה", "اختبار"})
    void printsNamesInEveryScriptOfTheFont(String name) throws IOException {
        assertThat(print(name, "")).contains(name);
    }

    @Test
    void showsAFewMarkedBeatsOfAHeartWithItsRate() throws IOException {
        Exam exam = Examples.exam("Tester");
        RecordingAnalysis heart = Examples.analysed(exam, ChestSite.MITRAL, Examples.markedHeart());
        var assessment = Assessment.of(Map.of(heart.getRecording().getId(), Set.of(Finding.MURMUR)), Set.of(), "");
        var playback = new Playback(Synthesizer.heartbeat(8, 1), SoundKind.HEART);

        String text = textOf(
                ReportPdf.of(ReportContent.of(exam, 1, List.of(heart), assessment, Examples.STAMP), id -> playback));

        assertThat(text.replaceAll("\\s+", " "))
                .contains("Heart rate 120 a minute", "0.40 to 0.60 s apart", "early systolic");
        assertThat(text.replace(" ", "")).contains("S1MS2".repeat(5)).doesNotContain("S1MS2".repeat(6));
    }

    @Test
    void marksALetterThatTheFontLacks() throws IOException {
        assertThat(print("Tester 試", "")).contains("Tester \uFFFD");
    }

    private static String print(String familyName, String note) throws IOException {
        var playback = new Playback(Synthesizer.wheezing(5, 1).resampled(8000), SoundKind.LUNG);
        return textOf(ReportPdf.of(Examples.report(familyName, note), id -> playback));
    }

    public static String textOf(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            var text = new PDFTextStripper();
            text.setSortByPosition(true);
            return text.getText(document);
        }
    }
}
