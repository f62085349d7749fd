package org.auscult.portal;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.UUID;
import org.auscult.base.Slugs;
import org.auscult.base.Text;
import org.auscult.base.Times;
import org.auscult.clinic.patient.PatientDetails;
import org.auscult.label.Finding;
import org.auscult.label.Terms;
import org.auscult.learn.analysis.Measurements;
import org.auscult.sound.ChestSite;

/** The clinic's words and formats, for pages. */
@Named("words")
@ApplicationScoped
public class Wording {

    @Inject
    private Clock clock;

    public String site(ChestSite site) {
        return Terms.site(site);
    }

    public String slug(String slug) {
        return Terms.slug(slug);
    }

    public String name(Enum<?> constant) {
        return Terms.name(constant);
    }

    public String css(Enum<?> constant) {
        return Slugs.of(constant);
    }

    public String findings(Collection<Finding> findings) {
        return Terms.findings(findings);
    }

    public String percent(double probability) {
        return Terms.percent(probability);
    }

    /** A dash if it was not measured. */
    public String wheezeShare(Measurements measured) {
        return measured.wheezeShare() == null ? "–" : Math.round(100 * measured.wheezeShare()) + "%";
    }

    /** Without an exponent. */
    public String decimal(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    public String duration(double seconds) {
        return Terms.duration(seconds);
    }

    public String time(Instant time) {
        return Times.format(time);
    }

    /** How long ago, as in "12 minutes". */
    public String since(Instant time) {
        Duration past = Duration.between(time, clock.instant());
        return past.toMinutes() < 2 ? "a minute" : Times.roughly(past);
    }

    /** For the time of an exam or a recording, of which only the day may be known. */
    public String when(Instant time) {
        return Times.formatAsKnown(time);
    }

    public String second(Instant time) {
        return Times.formatToSecond(time);
    }

    /** Enough of an id to tell it from the others on a page. */
    public String shortId(UUID id) {
        return id.toString().substring(0, 8);
    }

    public String day(LocalDate day) {
        return Times.format(day);
    }

    public String age(PatientDetails patient) {
        return patient.ageOn(LocalDate.now(clock));
    }

    public String count(long count, String noun) {
        return Text.count(count, noun);
    }
}
