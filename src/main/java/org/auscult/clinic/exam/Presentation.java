package org.auscult.clinic.exam;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonObject;
import java.io.Serializable;
import java.time.LocalDate;
import java.time.Period;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.base.JsonCodec;
import org.auscult.base.JsonConverter;
import org.auscult.base.RefusedException;
import org.auscult.base.Slugs;
import org.auscult.base.Text;
import org.auscult.clinic.patient.PatientDetails;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/**
 * Why the patient came, and in what state. A text that was not given is empty.
 *
 * @param duration how long the complaint has lasted, in the physician's words
 */
public record Presentation(String complaint, String duration, VitalSigns vitalSigns, Set<DangerSign> dangerSigns)
        implements Serializable {

    public static final Presentation NONE = new Presentation("", "", VitalSigns.NONE, Set.of());

    /** Tidies what was typed or sent, and refuses what no living patient has. */
    public static Presentation of(
            @Nullable String complaint, @Nullable String duration, @Nullable VitalSigns vitalSigns) {
        VitalSigns signs = requireNonNullElse(vitalSigns, VitalSigns.NONE);
        List<String> errors = signs.errors();
        if (!errors.isEmpty()) {
            throw RefusedException.invalid(errors);
        }
        return new Presentation(
                Text.optional(complaint, "complaint", 200), Text.optional(duration, "duration", 60), signs, Set.of());
    }

    public Presentation with(Collection<DangerSign> ticked) {
        return new Presentation(
                complaint,
                duration,
                vitalSigns,
                ticked.stream().filter(Objects::nonNull).collect(Collectors.toCollection(TreeSet::new)));
    }

    public Presentation reworded(UnaryOperator<String> text) {
        return new Presentation(text.apply(complaint), text.apply(duration), vitalSigns, dangerSigns);
    }

    /** As in "Cough and fever (3 days)"; empty if neither was given. */
    public String complaintWithDuration() {
        return joined(complaint, duration);
    }

    /** The same for a page, on which neither text may reorder the other. */
    public String complaintLine() {
        return joined(Text.isolated(complaint), Text.isolated(duration));
    }

    private static String joined(String complaint, String duration) {
        return duration.isEmpty() ? complaint : (complaint + " (" + duration + ")").strip();
    }

    /** All of it on one line of a page; empty if nothing was noted. */
    public String summary() {
        return Stream.concat(
                        Stream.of(complaintLine(), vitalSigns.summary()),
                        dangerSigns.stream().map(DangerSign::label))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    /** What to ask before believing the vital signs of that patient on that day. */
    public List<String> doubts(PatientDetails patient, LocalDate day) {
        return vitalSigns.doubtsAt(Period.between(patient.birthDate(), day).getYears());
    }

    /** The dangerous ones first. */
    List<Alert> alertsAt(Period age) {
        return Stream.concat(
                        dangerSigns.stream()
                                .map(sign -> new Alert(Slugs.of(sign), Alert.Level.DANGEROUS, sign.label())),
                        vitalSigns.readings().stream().flatMap(reading -> VitalLimits.judge(reading, age).stream()))
                .sorted(Comparator.comparing(Alert::level))
                .toList();
    }

    @Immutable
    public static class Converter extends JsonConverter<Presentation> {
        @Override
        public void upgrade(JsonObject stored) {
            JsonCodec.fillIn(stored, Map.of("dangerSigns", Set.of()));
        }
    }
}
