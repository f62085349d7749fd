package org.auscult.clinic.exam;

import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Each is null unless it was measured.
 *
 * @param oxygenSaturation by pulse oximetry, in percent
 * @param respiratoryRate per minute
 * @param heartRate per minute
 * @param temperature in degrees Celsius
 * @param weight in kilograms
 */
public record VitalSigns(
        @Nullable Double oxygenSaturation,
        @Nullable Double respiratoryRate,
        @Nullable Double heartRate,
        @Nullable Double temperature,
        @Nullable Double weight)
        implements Serializable {

    public static final VitalSigns NONE = new VitalSigns(null, null, null, null, null);

    /** One sign that was measured. */
    public record Reading(VitalSign sign, double value) {

        /** With its unit. */
        public String text() {
            return sign.format(value);
        }
    }

    public static VitalSigns of(Function<VitalSign, @Nullable Double> values) {
        return new VitalSigns(
                values.apply(VitalSign.OXYGEN_SATURATION),
                values.apply(VitalSign.RESPIRATORY_RATE),
                values.apply(VitalSign.HEART_RATE),
                values.apply(VitalSign.TEMPERATURE),
                values.apply(VitalSign.WEIGHT));
    }

    public @Nullable Double valueOf(VitalSign sign) {
        return switch (sign) {
            case OXYGEN_SATURATION -> oxygenSaturation;
            case RESPIRATORY_RATE -> respiratoryRate;
            case HEART_RATE -> heartRate;
            case TEMPERATURE -> temperature;
            case WEIGHT -> weight;
        };
    }

    public List<Reading> readings() {
        return Stream.of(VitalSign.values())
                .flatMap(sign -> Stream.ofNullable(valueOf(sign)).map(value -> new Reading(sign, value)))
                .toList();
    }

    /** As in "SpO2 93% · RR 40/min"; empty if nothing was measured. */
    public String summary() {
        return readings().stream()
                .map(reading -> reading.sign.abbreviation() + " " + reading.text())
                .collect(Collectors.joining(" · "));
    }

    /** A question about each value that is possible, but more likely a slip at that age. */
    List<String> doubtsAt(int years) {
        return readings().stream()
                .filter(reading -> !reading.sign.isPlausible(reading.value, years))
                .map(reading ->
                        reading.sign.label() + " " + reading.text() + " is unusual for this patient. Is it right?")
                .toList();
    }

    List<String> errors() {
        return readings().stream()
                .filter(reading -> !reading.sign.isPossible(reading.value))
                .map(reading -> reading.sign.possibleValues())
                .toList();
    }
}
