package org.auscult.clinic.analysis;

import java.util.Optional;
import org.auscult.label.Terms;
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
                .filter(reading -> reading.respiratoryRate != null || reading.wheezeShare != null);
    }

    /** Such as "Wheeze in 31% of the time"; empty without wheeze. The rate is shown only for the whole exam. */
    public String text() {
        return wheezeShare == null || wheezeShare == 0
                ? ""
                : "Wheeze in " + Terms.percent(wheezeShare) + " of the time";
    }
}
