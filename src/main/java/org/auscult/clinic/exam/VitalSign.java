package org.auscult.clinic.exam;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.auscult.base.RefusedException;
import org.auscult.base.Text;
import org.jspecify.annotations.Nullable;

/** What is measured at an exam besides its sounds. */
public enum VitalSign {
    OXYGEN_SATURATION("SpO2", "SpO2", "%", 20, 100),
    RESPIRATORY_RATE("Respiratory rate", "RR", "/min", 1, 150),
    HEART_RATE("Heart rate", "HR", "/min", 10, 350),
    TEMPERATURE("Temperature", "T", " °C", 20, 46),
    WEIGHT("Weight", "Wt", " kg", 0.2, 650);

    private record Range(double lowest, double highest) {

        boolean contains(double value) {
            return value >= lowest && value <= highest;
        }
    }

    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,9}(\\.\\d{0,9})?");

    private final String label;
    private final String abbreviation;
    private final String unit;
    private final double lowest;
    private final double highest;

    VitalSign(String label, String abbreviation, String unit, double lowest, double highest) {
        this.label = label;
        this.abbreviation = abbreviation;
        this.unit = unit;
        this.lowest = lowest;
        this.highest = highest;
    }

    public String label() {
        return label;
    }

    public String abbreviation() {
        return abbreviation;
    }

    public String unit() {
        return unit.strip();
    }

    /** With its unit, as in "38.5 °C". */
    public String format(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() + unit;
    }

    /** Reads what was typed, with a point or a comma. Null if that is blank. */
    public @Nullable Double parse(@Nullable String typed) {
        String number = Text.tidy(typed).replace(',', '.');
        if (number.isEmpty()) {
            return null;
        }
        if (!NUMBER.matcher(number).matches()) {
            throw RefusedException.invalid(label + " must be a number, without its unit.");
        }
        return Double.valueOf(number);
    }

    boolean isPossible(double value) {
        return new Range(lowest, highest).contains(value);
    }

    String possibleValues() {
        return label + " must be from " + format(lowest) + " to " + format(highest) + ".";
    }

    /** Far wider than the normal range: it catches slips of typing, and lets a sick patient's values through. */
    boolean isPlausible(double value, int years) {
        Range plausible = switch (this) {
            case OXYGEN_SATURATION -> new Range(70, 100);
            case RESPIRATORY_RATE -> byAge(years, new Range(15, 90), new Range(10, 70), new Range(6, 50));
            case HEART_RATE -> byAge(years, new Range(70, 230), new Range(50, 200), new Range(35, 190));
            case TEMPERATURE -> new Range(34, 42);
            case WEIGHT -> byAge(years, new Range(1, 15), new Range(4 + years, 15 + 7 * years), new Range(25, 250));
        };
        return plausible.contains(value);
    }

    private static Range byAge(int years, Range infant, Range child, Range older) {
        if (years < 1) {
            return infant;
        }
        return years < 12 ? child : older;
    }
}
