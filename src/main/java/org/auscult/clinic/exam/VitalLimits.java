package org.auscult.clinic.exam;

import static org.auscult.clinic.exam.VitalSign.HEART_RATE;
import static org.auscult.clinic.exam.VitalSign.OXYGEN_SATURATION;
import static org.auscult.clinic.exam.VitalSign.RESPIRATORY_RATE;
import static org.auscult.clinic.exam.VitalSign.TEMPERATURE;

import java.time.Period;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.auscult.base.Slugs;
import org.auscult.clinic.exam.Alert.Level;

/** The one table by which vital signs are judged. docs/nurses-guide.md shows it. */
public final class VitalLimits {

    private enum Source {
        /** WHO, Integrated Management of Childhood Illness: fast breathing, and fever. */
        IMCI,
        /** NICE guideline NG51, sepsis: "high risk" is dangerous, and "moderate to high risk" abnormal. */
        NG51,
        /** NICE guideline NG143, fever in under 5s: amber is abnormal. */
        NG143,
        /**
         * Royal College of Physicians, National Early Warning Score 2, SpO2 scale 1: a score of 3 is dangerous, and 1 or 2 abnormal.
         * It is made for adults, and serves here also where the other sources give no limit for a child.
         */
        NEWS2
    }

    /** A high limit is crossed by the value itself, and a low one by anything below it. */
    public record Limit(VitalSign sign, Level level, boolean high, double value) {

        boolean isCrossedBy(VitalSigns.Reading reading) {
            return reading.sign() == sign && (high ? reading.value() >= value : reading.value() < value);
        }
    }

    private record Row(
            VitalSign sign,
            int fromMonths,
            int underMonths,
            boolean high,
            double abnormal,
            double dangerous,
            Source source) {

        Limit limit(Level level) {
            return new Limit(sign, level, high, level == Level.DANGEROUS ? dangerous : abnormal);
        }
    }

    private static final int YEARS = 12;
    private static final int ANY = Integer.MAX_VALUE;
    private static final double NONE = Double.NaN;
    private static final boolean FROM = true;
    private static final boolean BELOW = false;

    private static final List<Row> TABLE = List.of(
            new Row(OXYGEN_SATURATION, 0, 5 * YEARS, BELOW, 96, NONE, Source.NG143),
            new Row(OXYGEN_SATURATION, 0, 12 * YEARS, BELOW, 92, 90, Source.NG51),
            new Row(OXYGEN_SATURATION, 12 * YEARS, ANY, BELOW, 96, 92, Source.NEWS2),
            new Row(RESPIRATORY_RATE, 0, 2, FROM, NONE, 60, Source.IMCI),
            new Row(RESPIRATORY_RATE, 2, 12, FROM, 50, 60, Source.NG51),
            new Row(RESPIRATORY_RATE, 12, 3 * YEARS, FROM, 40, 50, Source.NG51),
            new Row(RESPIRATORY_RATE, 3 * YEARS, 5 * YEARS, FROM, 35, 40, Source.NG51),
            new Row(RESPIRATORY_RATE, 5 * YEARS, 6 * YEARS, FROM, 24, 29, Source.NG51),
            new Row(RESPIRATORY_RATE, 6 * YEARS, 8 * YEARS, FROM, 24, 27, Source.NG51),
            new Row(RESPIRATORY_RATE, 8 * YEARS, 12 * YEARS, FROM, 22, 25, Source.NG51),
            new Row(RESPIRATORY_RATE, 12 * YEARS, ANY, FROM, 21, 25, Source.NEWS2),
            new Row(RESPIRATORY_RATE, 0, ANY, BELOW, 12, 9, Source.NEWS2),
            new Row(HEART_RATE, 0, 12, FROM, 150, 160, Source.NG51),
            new Row(HEART_RATE, 12, 3 * YEARS, FROM, 140, 150, Source.NG51),
            new Row(HEART_RATE, 3 * YEARS, 5 * YEARS, FROM, 130, 140, Source.NG51),
            new Row(HEART_RATE, 5 * YEARS, 6 * YEARS, FROM, 120, 130, Source.NG51),
            new Row(HEART_RATE, 6 * YEARS, 8 * YEARS, FROM, 110, 120, Source.NG51),
            new Row(HEART_RATE, 8 * YEARS, 12 * YEARS, FROM, NONE, 115, Source.NG51),
            new Row(HEART_RATE, 12 * YEARS, ANY, FROM, 91, 131, Source.NEWS2),
            new Row(HEART_RATE, 0, 12 * YEARS, BELOW, NONE, 60, Source.NG51),
            new Row(HEART_RATE, 12 * YEARS, ANY, BELOW, 51, 41, Source.NEWS2),
            new Row(TEMPERATURE, 0, 3, FROM, NONE, 38, Source.NG51),
            new Row(TEMPERATURE, 0, 5 * YEARS, FROM, 37.5, NONE, Source.IMCI),
            new Row(TEMPERATURE, 5 * YEARS, ANY, FROM, 38.1, NONE, Source.NEWS2),
            new Row(TEMPERATURE, 0, 5 * YEARS, BELOW, NONE, 36, Source.NG51),
            new Row(TEMPERATURE, 5 * YEARS, ANY, BELOW, 36.1, 35.1, Source.NEWS2));

    private VitalLimits() {}

    /** The dangerous ones first. An exam that is dated before the birth has a newborn's. */
    public static List<Limit> at(Period age) {
        long months = Math.max(0, age.toTotalMonths());
        return Stream.of(Level.values())
                .flatMap(level -> TABLE.stream()
                        .filter(row -> row.fromMonths <= months && months < row.underMonths)
                        .map(row -> row.limit(level)))
                .filter(limit -> !Double.isNaN(limit.value))
                .toList();
    }

    static Optional<Alert> judge(VitalSigns.Reading reading, Period age) {
        return at(age).stream()
                .filter(limit -> limit.isCrossedBy(reading))
                .findFirst()
                .map(limit -> new Alert(
                        Slugs.of(limit.sign),
                        limit.level,
                        "%s %s (%s%s)"
                                .formatted(
                                        limit.sign.label(),
                                        reading.text(),
                                        limit.level == Level.DANGEROUS ? "very " : "",
                                        limit.high ? "high" : "low")));
    }
}
