package org.auscult.portal.patient;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.auscult.base.Paging;
import org.auscult.clinic.exam.ExamStatus;
import org.auscult.clinic.exam.VitalSign;
import org.auscult.clinic.worklist.WorklistEntry;
import org.auscult.portal.chart.Axis;
import org.auscult.portal.chart.Chart;
import org.auscult.portal.chart.Point;
import org.auscult.portal.chart.Series;
import org.jspecify.annotations.Nullable;

/** A patient's measurements from visit to visit. */
@Named
@RequestScoped
public class Trends {

    private static final Paging LATEST_VISITS = new Paging(0, 12);

    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM uu", Locale.ENGLISH);

    @Inject
    private PatientPage page;

    private List<Chart> charts;

    @PostConstruct
    void load() {
        charts = chartsOf(page.fetch(LATEST_VISITS).items());
    }

    /** One for each measurement that two visits have. */
    public List<Chart> getCharts() {
        return charts;
    }

    private static List<Chart> chartsOf(List<WorklistEntry> newestFirst) {
        List<WorklistEntry> visits = newestFirst.reversed().stream()
                .filter(visit -> visit.exam().getStatus() != ExamStatus.VOIDED)
                .toList();
        return Stream.of(
                        vitalSign(visits, VitalSign.OXYGEN_SATURATION, 90, 100),
                        vitalSign(visits, VitalSign.RESPIRATORY_RATE, 10, 30),
                        vitalSign(visits, VitalSign.HEART_RATE, 60, 100),
                        chart(
                                visits,
                                "Wheeze share (model)",
                                Axis.between("% of the time", 0, 20),
                                visit -> visit.wheezeShare() == null
                                        ? null
                                        : (double) Math.round(100 * visit.wheezeShare())))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The axis spans at least the given values, so that a small change does not look large. */
    private static Optional<Chart> vitalSign(List<WorklistEntry> visits, VitalSign sign, double low, double high) {
        return chart(
                visits,
                sign.label(),
                Axis.between(sign.unit(), low, high),
                visit -> visit.exam().getPresentation().vitalSigns().valueOf(sign));
    }

    private static Optional<Chart> chart(
            List<WorklistEntry> visits, String title, Axis values, Function<WorklistEntry, @Nullable Double> measured) {
        List<Point> points = IntStream.range(0, visits.size())
                .boxed()
                .flatMap(visit ->
                        Stream.ofNullable(measured.apply(visits.get(visit))).map(value -> new Point(visit, value)))
                .toList();
        List<String> days = visits.stream()
                .map(visit -> DAY.format(visit.exam().getRecordedOn()))
                .toList();
        return points.size() < 2
                ? Optional.empty()
                : Optional.of(Chart.line(title, Axis.named("Visit", days), values, List.of(new Series(title, points))));
    }
}
