package org.auscult.corpus.layout;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.auscult.base.Sha256;
import org.auscult.base.Slugs;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Labels;
import org.auscult.corpus.Source;
import org.auscult.corpus.folder.FileNames;
import org.auscult.corpus.text.Words;
import org.auscult.label.TimedLabel;
import org.auscult.sound.ChestSite;
import org.auscult.sound.SoundKind;

/** Tells which dataset or clinic a subject comes from, by the part of their id before the slash. */
public final class Origins {
    /** A patient of a clinic that runs Auscult, under an id that tells nothing. */
    public static final String CLINIC = "clinic";

    public static final String TABLE = TableLayout.NAME;

    public static final String PATIENTS_UNKNOWN =
            "The patients are unknown, so one person may be on both sides of a split, and a model of these recordings counts as untested on new patients.";

    /** Begins the id that stands in for a patient whom nothing names. */
    private static final String UNKNOWN = TABLE + "/unknown:";

    private static final Pattern OPAQUE =
            Pattern.compile("(" + CLINIC + "/|" + TABLE + "/|" + UNKNOWN + ")[0-9a-f]{16}");

    private static final Pattern HEART_LABEL = Pattern.compile("murmur|extras(ys)?tole|extrahls|gallop");

    private Origins() {}

    public static String of(String subjectId) {
        return subjectId.replaceFirst("(?s)/.*", "");
    }

    /** Whether its ids and files are public already. */
    public static boolean isPublished(String origin) {
        return Layouts.named(origin).isPresent();
    }

    public static Source sourceOf(String origin) {
        return Layouts.named(origin)
                .map(Layout::source)
                .orElse(
                        origin.equals(CLINIC)
                                ? new Source(
                                        "Clinic", "Recorded and labelled in a clinic", "With the patients' consent")
                                : new Source("Label tables", "Imported with a label table", "Not stated"));
    }

    /** What a recording is probably of: by its position, its source, or a folder called lung, heart or cough. */
    public static SoundKind likelyKindOf(LabelledRecording recording) {
        return statedKindOf(recording).orElse(SoundKind.LUNG);
    }

    /** What those without a position are probably of: as for one recording, or else by the others' positions, or by labels that only hearts have. */
    public static SoundKind likelyKindOf(List<LabelledRecording> recordings) {
        List<LabelledRecording> unplaced =
                recordings.stream().filter(one -> one.site() == null).toList();
        List<SoundKind> placed = recordings.stream()
                .flatMap(one -> Stream.ofNullable(one.site()))
                .map(ChestSite::kind)
                .distinct()
                .toList();
        return statedKindOf((unplaced.isEmpty() ? recordings : unplaced).getFirst())
                .or(() -> Optional.of(SoundKind.HEART)
                        .filter(heart -> unplaced.stream().anyMatch(one -> isOfHeart(one.labels()))))
                .orElse(placed.size() == 1 ? placed.getFirst() : SoundKind.LUNG);
    }

    private static Optional<SoundKind> statedKindOf(LabelledRecording recording) {
        if (recording.site() != null) {
            return Optional.of(recording.site().kind());
        }
        return Layouts.named(of(recording.subject().id()))
                .map(PublishedLayout::kind)
                .or(() -> Slugs.find(
                        SoundKind.class, FileNames.of(recording.audio().getParent())));
    }

    private static boolean isOfHeart(Labels labels) {
        return labels.murmur() != null
                || (labels.diagnosis() != null
                        && HEART_LABEL.matcher(labels.diagnosis()).find())
                || Stream.ofNullable(labels.segments())
                        .flatMap(List::stream)
                        .anyMatch(segment -> segment.label().equals(TimedLabel.S1));
    }

    /** A subject id from which the random one behind it cannot be found. */
    public static String opaqueId(String origin, UUID id) {
        return origin + "/" + Sha256.of(id.toString()).substring(0, 16);
    }

    /** A new id for a table's subject, which tells only whether the patient is unknown. */
    public static String randomAlias(String subjectId) {
        String alias = opaqueId(TABLE, UUID.randomUUID());
        return isUnknownPatient(subjectId) ? alias.replace(TABLE + "/", UNKNOWN) : alias;
    }

    static String unknownPatient(String recording) {
        return UNKNOWN + Words.fold(recording);
    }

    /** Whether a split by patient may have put one of these recordings' people on both sides. */
    public static boolean lacksPatients(Collection<LabelledRecording> recordings) {
        return recordings.stream()
                .anyMatch(one -> !one.labels().poorQuality()
                        && isUnknownPatient(one.subject().id()));
    }

    private static boolean isUnknownPatient(String subjectId) {
        return subjectId.startsWith(UNKNOWN);
    }

    /** The subject whom a table's id names, if it says where it is from, as those in an export do. */
    static Optional<String> qualified(String id) {
        String origin = Words.fold(of(id));
        return id.contains("/") && isPublished(origin)
                ? Optional.of(origin + id.substring(id.indexOf('/')))
                : Optional.of(Words.fold(id)).filter(OPAQUE.asMatchPredicate());
    }
}
