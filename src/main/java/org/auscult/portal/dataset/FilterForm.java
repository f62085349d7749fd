package org.auscult.portal.dataset;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.auscult.lab.dataset.Filter;
import org.auscult.lab.dataset.SourceSummary;
import org.jspecify.annotations.Nullable;

/** A {@link Filter} while it is being edited. */
public class FilterForm implements Serializable {
    private static final long serialVersionUID = 1L;

    private final List<Choice> devices;
    private final List<Choice> sites;
    private @Nullable Double youngest;
    private @Nullable Double oldest;
    private boolean withPoorQuality;

    FilterForm(Filter filter, SourceSummary summary) {
        devices = choices(summary.devices(), filter.withoutDevices(), device -> device);
        sites = choices(summary.sites(), filter.withoutSites(), ProfileCharts::site);
        youngest = filter.youngest();
        oldest = filter.oldest();
        withPoorQuality = !filter.withoutPoorQuality();
    }

    /** What is filtered out stays on the list even while no source offers it, so that the filter is not lost. */
    private static List<Choice> choices(Map<String, Long> offered, List<String> without, UnaryOperator<String> label) {
        return Stream.concat(offered.keySet().stream(), without.stream())
                .distinct()
                .map(key -> new Choice(key, label.apply(key), offered.getOrDefault(key, 0L), !without.contains(key)))
                .toList();
    }

    Filter filter() {
        return new Filter(dropped(devices), dropped(sites), youngest, oldest, !withPoorQuality);
    }

    private static List<String> dropped(List<Choice> choices) {
        return choices.stream()
                .filter(choice -> !choice.isKept())
                .map(Choice::getKey)
                .toList();
    }

    public List<Choice> getDevices() {
        return devices;
    }

    public List<Choice> getSites() {
        return sites;
    }

    public @Nullable Double getYoungest() {
        return youngest;
    }

    public void setYoungest(@Nullable Double youngest) {
        this.youngest = youngest;
    }

    public @Nullable Double getOldest() {
        return oldest;
    }

    public void setOldest(@Nullable Double oldest) {
        this.oldest = oldest;
    }

    public boolean isWithPoorQuality() {
        return withPoorQuality;
    }

    public void setWithPoorQuality(boolean withPoorQuality) {
        this.withPoorQuality = withPoorQuality;
    }
}
