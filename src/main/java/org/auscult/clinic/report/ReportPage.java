package org.auscult.clinic.report;

import java.text.BreakIterator;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.lang3.Strings;
import org.auscult.base.Slugs;
import org.auscult.base.Times;
import org.auscult.clinic.analysis.ExamOpinion;
import org.auscult.clinic.analysis.HeartReading;
import org.auscult.clinic.analysis.RespiratoryRate;
import org.auscult.clinic.exam.Alert;
import org.auscult.clinic.exam.VitalSigns;
import org.auscult.clinic.patient.PatientDetails;
import org.auscult.clinic.recording.Playback;
import org.auscult.clinic.recording.Spectrogram;
import org.auscult.clinic.term.CarePlan;
import org.auscult.clinic.term.ChestMap;
import org.auscult.clinic.term.Mark;
import org.auscult.label.Finding;
import org.auscult.label.Terms;
import org.auscult.label.TimedLabel;
import org.auscult.sound.Quality;
import org.auscult.sound.SoundKind;
import org.auscult.sound.TimeSpan;

/** A report's content in the words and pictures that {@code report.html} prints. */
final class ReportPage {

    private static final int SPECTROGRAM_PIXELS = 900;
    private static final int LONGEST_NAME_IN_HEADER = 50;
    private static final double MARGIN_SECONDS = 0.15;
    private static final DateTimeFormatter WITH_ZONE =
            DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm z", Locale.ENGLISH);

    private ReportPage() {}

    static Map<String, Object> fields(ReportContent report, Function<UUID, Optional<Playback>> playbacks) {
        PatientDetails patient = report.patient();
        return Map.ofEntries(
                Map.entry("id", report.id()),
                Map.entry("number", report.number()),
                Map.entry("amendmentReason", Objects.toString(report.amendmentReason(), "")),
                Map.entry("clinic", report.clinic()),
                Map.entry("name", patient.name()),
                Map.entry("shortName", shortened(patient.name())),
                Map.entry("mrn", patient.mrn()),
                Map.entry("born", Times.format(patient.birthDate())),
                Map.entry("age", patient.ageOn(Times.dayOf(report.examinedAt()))),
                Map.entry("sex", Terms.name(patient.sex())),
                Map.entry("examinedAt", Times.formatAsKnown(report.examinedAt())),
                Map.entry("complaint", report.presentation().complaint()),
                Map.entry("duration", report.presentation().duration()),
                Map.entry("vitalSigns", vitalSigns(report.presentation().vitalSigns())),
                Map.entry("dangerous", alerts(report, Alert.Level.DANGEROUS)),
                Map.entry("abnormalSigns", alerts(report, Alert.Level.ABNORMAL)),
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
                        report.allDiagnoses().statements().stream()
                                .map(stated -> Map.of(
                                        "label", stated.name(),
                                        "qualifier", stated.qualifier(),
                                        "code", Objects.toString(stated.snomed(), "")))
                                .toList()),
                Map.entry("plan", report.plan() == null ? "" : report.plan().text(report.reviewOn())),
                Map.entry("emergency", report.plan() == CarePlan.EMERGENCY),
                Map.entry("noted", !report.note().isEmpty()),
                Map.entry(
                        "note",
                        report.note()
                                .lines()
                                .map(line -> line.isBlank() ? "\u00A0" : line)
                                .toList()),
                Map.entry("respiratoryRate", RespiratoryRate.text(report.respiratoryRate())),
                Map.entry("advised", !report.opinions().isEmpty()),
                Map.entry(
                        "opinions",
                        ModelLines.of(report).stream()
                                .map(line -> Map.of(
                                        "text", line.text(), "where", line.where(), "overruled", line.overruled()))
                                .toList()),
                Map.entry(
                        "modelNames",
                        report.opinions().stream().map(ExamOpinion::model).collect(Collectors.joining(", "))),
                Map.entry("signedBy", report.signedBy()),
                Map.entry("signedAt", WITH_ZONE.format(report.signedAt().atZone(ZoneId.systemDefault()))));
    }

    /** For the one line at the top of each page. The first page has the whole name too. */
    private static String shortened(String name) {
        BreakIterator letters = BreakIterator.getCharacterInstance(Locale.ROOT);
        letters.setText(name);
        return name.length() <= LONGEST_NAME_IN_HEADER
                ? name
                : name.substring(0, letters.preceding(LONGEST_NAME_IN_HEADER)) + "…";
    }

    private static String alerts(ReportContent report, Alert.Level level) {
        return report.alerts().stream()
                .filter(alert -> alert.level() == level)
                .map(Alert::text)
                .collect(Collectors.joining(" · "));
    }

    private static String vitalSigns(VitalSigns signs) {
        return signs.readings().stream()
                .map(reading -> (reading.sign().label() + " " + reading.text()).replace(' ', '\u00A0'))
                .collect(Collectors.joining(" · "));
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

    private static Map<String, Object> recording(String title, ReportContent.Entry entry, Optional<Playback> playback) {
        SoundKind kind = entry.site().kind();
        List<String> checks = new ArrayList<>(entry.warnings());
        if (entry.quality() != Quality.OK) {
            checks.addFirst(entry.quality().label() + ".");
        }
        HeartReading heart = entry.heart();
        TimeSpan shown =
                heart == null ? new TimeSpan(0, entry.seconds()) : around(heart.typicalBeats(), entry.seconds());
        return Map.of(
                "site",
                // Apart, so that the tag keeps its own direction.
                Strings.CS.removeEnd(title, " (" + entry.tag() + ")"),
                "tag",
                entry.tag(),
                "findings",
                entry.findingsText(),
                "codes",
                entry.findings().stream()
                        .flatMap(finding -> finding.snomed(kind).stream())
                        .collect(Collectors.joining(", ")),
                "abnormal",
                entry.isAbnormal(),
                "checks",
                String.join(" ", checks),
                "heart",
                heart == null
                        ? List.of()
                        : playback.map(sound -> heart(heart, sound, shown)).stream()
                                .toList(),
                "lung",
                entry.lung() == null ? "" : entry.lung().text(),
                "picture",
                playback.stream()
                        .map(sound -> Map.of(
                                "from", shown.start() == 0 ? "0 s" : Terms.duration(shown.start()),
                                "to", Terms.duration(shown.end()),
                                "hertz", Playback.highestFrequency(kind),
                                "spectrogram", dataUri(Spectrogram.png(sound, shown, SPECTROGRAM_PIXELS))))
                        .toList());
    }

    private static TimeSpan around(List<TimedLabel> beats, double seconds) {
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
                                "text", sound.label().equals(Finding.MURMUR.slug()) ? "M" : Terms.slug(sound.label()),
                                "left", percent(sound.start() - shown.start(), shown),
                                "width", percent(sound.end() - sound.start(), shown)))
                        .toList());
    }

    private static String percent(double seconds, TimeSpan of) {
        return String.format(Locale.ROOT, "%.2f%%", 100 * seconds / of.seconds());
    }

    private static String dataUri(byte[] png) {
        return "data:image/png;base64," + Base64.getEncoder().encodeToString(png);
    }
}
