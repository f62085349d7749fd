package org.auscult.portal.model.score;

import java.util.List;
import java.util.Map;
import org.auscult.lab.monitoring.Counts;
import org.auscult.lab.monitoring.ModelAgreement;
import org.auscult.portal.chart.Axis;
import org.auscult.portal.chart.Chart;
import org.auscult.portal.chart.Point;
import org.auscult.portal.chart.Series;
import org.auscult.registry.StoredModel;

/** How often physicians agreed with one model, as a plot and as tables. */
public record AgreementView(StoredModel model, ModelAgreement agreement) {

    /** Counts under a heading. */
    public record Table(String caption, Map<String, Counts> rows) {}

    public List<Table> tables() {
        return List.of(new Table("By month", agreement.byMonth()), new Table("By device", agreement.byDevice()));
    }

    public List<Table> devices() {
        return agreement.byDeviceAndMonth().entrySet().stream()
                .map(device -> new Table(device.getKey(), device.getValue()))
                .toList();
    }

    public Chart chart() {
        List<String> months = List.copyOf(agreement.byMonth().keySet());
        List<Series> series = devices().stream()
                .map(device -> new Series(
                        device.caption,
                        device.rows.entrySet().stream()
                                .map(month -> new Point(
                                        months.indexOf(month.getKey()),
                                        100 * month.getValue().share()))
                                .toList()))
                .toList();
        return Chart.line(
                "Agreement by month and device",
                Axis.named("Month of the exam", months),
                Axis.between("Agreed, %", 0, 100),
                series);
    }

    public String share(long agreed, long disagreed) {
        long judged = agreed + disagreed;
        return judged == 0 ? "–" : "%d of %d (%d%%)".formatted(agreed, judged, Math.round(100.0 * agreed / judged));
    }
}
