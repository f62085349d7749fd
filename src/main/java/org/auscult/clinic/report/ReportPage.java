package org.auscult.clinic.report;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.auscult.base.Slugs;
import org.auscult.base.Times;
import org.auscult.clinic.analysis.ExamOpinion;
import org.auscult.clinic.analysis.HeartReading;
import org.auscult.clinic.patient.PatientDetails;
import org.auscult.clinic.recording.Playback;
import org.auscult.clinic.recording.Spectrogram;
import org.auscult.clinic.term.ChestMap;
import org.auscult.clinic.term.Finding;
import org.auscult.clinic.term.Mark;
import org.auscult.clinic.term.Terms;
import org.auscult.corpus.Labels;
import org.auscult.learn.analysis.SoundSegment;
import org.auscult.sound.Quality;
import org.auscult.sound.SoundKind;
import org.auscult.sound.TimeSpan;

/** A report's content in the words and pictures that {@code report.html} prints. */
final class ReportPage {

    private static final int SPECTROGRAM_PIXELS = 900;
    private static final double MARGIN_SECONDS = 0.15;
    private static final DateTimeFormatter WITH_ZONE =
            DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm z", Locale.ENGLISH);

    private ReportPage() {}

    static Map<String, Object> fields(ReportContent report, Function<UUID, Playback> playbacks) {
        PatientDetails patient = report.patient();
        return Map.ofEntries(
                Map.entry("id", report.id()),
                Map.entry("number", report.number()),
                Map.entry("amendmentReason", Objects.toString(report.amendmentReason(), "")),
                Map.entry("name", patient.name()),
                Map.entry("mrn", patient.mrn()),
                Map.entry("born", Times.format(patient.birthDate())),
                Map.entry("age", patient.ageOn(Times.dayOf(report.examinedAt()))),
                Map.entry("sex", Terms.slug(Slugs.of(patient.sex()))),
                Map.entry("examinedAt", Times.format(report.examinedAt())),
                Map.entry("chest", dataUri(ChestPicture.png())),
                Map.entry(
                        "spots",
                        ChestMap.spotsFor(report.recordings().stream()
                                        .map(ReportContent.Entry::site)
                                        .toList())
                                .stream()
                                .map(spot -> spot(spot, report))
                                .toList()),
                Map.entry(
                        "recordings",
                        report.recordings().stream()
                                .map(entry -> recording(report.titleOf(entry), entry, playbacks.apply(entry.id())))
                                .toList()),
                Map.entry(
                        "diagnoses",
                        report.diagnoses().stream()
                                .map(diagnosis -> Map.of("label", diagnosis.label(), "code", diagnosis.snomed()))
                                .toList()),
                Map.entry("note", report.note()),
                Map.entry(
                        "opinions",
                        report.opinions().stream().map(ReportPage::opinion).toList()),
                Map.entry("signedBy", report.signedBy()),
                Map.entry("signedAt", WITH_ZONE.format(report.signedAt().atZone(ZoneId.systemDefault()))));
    }

    private static Map<String, Object> spot(ChestMap.Spot spot, ReportContent report) {
        List<Finding> findings = report.recordings().stream()
                .filter(entry -> entry.site() == spot.site())
                .flatMap(entry -> entry.findings().stream())
                .toList();
        return Map.of(
                "x",
                spot.x(),
                "y",
                spot.y(),
                "code",
                spot.code(),
                "mark",
                Slugs.of(Mark.of(findings, !findings.isEmpty())));
    }

    private static Map<String, Object> recording(String title, ReportContent.Entry entry, Playback playback) {
        SoundKind kind = entry.site().kind();
        List<String> remarks = new ArrayList<>(entry.warnings());
        if (entry.quality() != Quality.OK) {
            remarks.addFirst("Signal: " + entry.quality().slug().replace('-', ' ') + ".");
        }
        HeartReading heart = entry.heart();
        TimeSpan shown =
                heart == null ? new TimeSpan(0, entry.seconds()) : around(heart.typicalBeats(), entry.seconds());
        return Map.of(
                "site", title,
                "findings", Terms.findings(entry.findings()),
                "codes",
                        entry.findings().stream()
                                .flatMap(finding -> finding.snomed(kind).stream())
                                .collect(Collectors.joining(", ")),
                "abnormal", entry.isAbnormal(),
                "suggestion",
                        entry.suggested().isEmpty() || entry.quality() == Quality.SILENT
                                ? "No opinion"
                                : Terms.findings(entry.suggested()),
                "remarks", String.join(" ", remarks),
                "heart", heart == null ? List.of() : List.of(heart(heart, playback, shown)),
                "picture",
                        Map.of(
                                "from", shown.start() == 0 ? "0 s" : Terms.duration(shown.start()),
                                "to", Terms.duration(shown.end()),
                                "hertz", Playback.highestFrequency(kind),
                                "spectrogram", dataUri(Spectrogram.png(playback, shown, SPECTROGRAM_PIXELS))));
    }

    private static TimeSpan around(List<SoundSegment> beats, double seconds) {
        return new TimeSpan(
                Math.max(0, beats.getFirst().start() - MARGIN_SECONDS),
                Math.min(seconds, beats.getLast().end() + MARGIN_SECONDS));
    }

    private static Map<String, Object> heart(HeartReading heart, Playback playback, TimeSpan shown) {
        return Map.of(
                "rate",
                heart.rate(),
                "remarks",
                heart.remarks(),
                "waveform",
                dataUri(Phonocardiogram.png(playback.sound(), shown)),
                "marks",
                heart.typicalBeats().stream()
                        .map(sound -> Map.of(
                                "label", sound.label(),
                                "text", sound.label().equals(Labels.MURMUR) ? "M" : Terms.slug(sound.label()),
                                "left", percent(sound.start() - shown.start(), shown),
                                "width", percent(sound.end() - sound.start(), shown)))
                        .toList());
    }

    private static String percent(double seconds, TimeSpan of) {
        return String.format(Locale.ROOT, "%.2f%%", 100 * seconds / of.seconds());
    }

    private static Map<String, Object> opinion(ExamOpinion opinion) {
        return Map.of(
                "task",
                Terms.slug(opinion.task()),
                "headline",
                opinion.headline(),
                "basis",
                opinion.basis(),
                "trust",
                opinion.trust(),
                "model",
                opinion.model());
    }

    private static String dataUri(byte[] png) {
        return "data:image/png;base64," + Base64.getEncoder().encodeToString(png);
    }
}
