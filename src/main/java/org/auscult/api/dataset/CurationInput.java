package org.auscult.api.dataset;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.auscult.lab.dataset.Curation;
import org.auscult.lab.dataset.Filter;
import org.jspecify.annotations.Nullable;

/**
 * The choices that make a dataset. One that is missing has its default.
 *
 * @param classes new names for labels; an empty name leaves the label out
 * @param revision the dataset's, when it was read; with it, a change that would overwrite a newer one is refused
 */
public record CurationInput(
        @Nullable List<UUID> imports,
        boolean annotations,
        boolean reviews,
        @Nullable FilterInput filter,
        @Nullable Map<String, String> classes,
        @Nullable Boolean publishedSplit,
        @Nullable Integer testPercent,
        @Nullable Integer revision) {

    public record FilterInput(
            @Nullable List<String> withoutDevices,
            @Nullable List<String> withoutSites,
            @Nullable Double youngest,
            @Nullable Double oldest,
            boolean withoutPoorQuality) {

        Filter filter() {
            return new Filter(present(withoutDevices), present(withoutSites), youngest, oldest, withoutPoorQuality);
        }
    }

    public Curation curation() {
        return new Curation(
                present(imports),
                annotations,
                reviews,
                filter == null ? Filter.NONE : filter.filter(),
                requireNonNullElse(classes, Map.of()),
                requireNonNullElse(publishedSplit, true),
                requireNonNullElse(testPercent, Curation.USUAL_TEST_PERCENT));
    }

    private static <T> List<T> present(@Nullable List<T> list) {
        return Stream.ofNullable(list)
                .flatMap(List::stream)
                .filter(Objects::nonNull)
                .toList();
    }
}
