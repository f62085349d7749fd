package org.auscult.portal.dataset;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.auscult.lab.dataset.Profile;
import org.auscult.lab.dataset.Tally;
import org.auscult.label.Terms;
import org.auscult.portal.chart.Chart;
import org.auscult.sound.ChestSite;

@Named
@ApplicationScoped
public class ProfileCharts {

    public List<Chart> of(Profile profile) {
        return List.of(
                chart("Recordings by class", profile.classes(), name -> name),
                chart("Recordings by device", profile.devices(), name -> name),
                chart("Recordings by position", profile.sites(), ProfileCharts::site),
                chart("Recordings by age in years", profile.ages(), name -> name));
    }

    public static String site(String slug) {
        return ChestSite.ofSlug(slug).map(Terms::site).orElse("Unknown position");
    }

    private static Chart chart(String title, List<Tally> tallies, UnaryOperator<String> label) {
        Map<String, Long> train = new LinkedHashMap<>();
        Map<String, Long> test = new LinkedHashMap<>();
        for (Tally tally : tallies) {
            train.put(label.apply(tally.name()), tally.train());
            test.put(label.apply(tally.name()), tally.test());
        }
        Map<String, Map<String, Long>> sides = new LinkedHashMap<>();
        sides.put("train", train);
        sides.put("test", test);
        return Chart.groupedBars(title, sides);
    }
}
