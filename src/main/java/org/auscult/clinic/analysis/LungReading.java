package org.auscult.clinic.analysis;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.learn.analysis.Measurements;
import org.jspecify.annotations.Nullable;

/**
 * What was measured in a lung recording. A value that is not sure is null. A signed report keeps a copy.
 *
 * @param respiratoryRate breaths a minute
 * @param wheezeShare the share of the time with wheeze, from 0 to 1
 */
public record LungReading(
        @Nullable Double respiratoryRate, @Nullable Double wheezeShare) {

    static Optional<LungReading> of(Measurements measured) {
        return Optional.of(new LungReading(measured.respiratoryRate(), measured.wheezeShare()))
                .filter(reading -> !reading.text().isEmpty());
    }

    /** Such as "Respiratory rate 22 a minute. Wheeze share 31% of the time". */
    public String text() {
        return Stream.concat(
                        Stream.ofNullable(respiratoryRate)
                                .map(rate -> "Respiratory rate " + Math.round(rate) + " a minute"),
                        Stream.ofNullable(wheezeShare)
                                .map(share -> "Wheeze share " + Math.round(100 * share) + "% of the time"))
                .collect(Collectors.joining(". "));
    }
}
