package org.auscult.annotation.label;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.base.JsonCodec;
import org.auscult.base.JsonConverter;
import org.auscult.base.RefusedException;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/**
 * All that is said about one recording.
 *
 * @param regions in order of time; they may overlap
 * @param quality null only in a draft
 * @param diagnosis one of {@link Diagnoses}; null if none is given
 */
public record Labelling(
        List<SoundRegion> regions,
        @Nullable Grade quality,
        @Nullable String diagnosis,
        String note) {
    public static final Labelling EMPTY = new Labelling(List.of(), null, null, "");

    private static final int MOST_REGIONS = 5000;

    public Labelling {
        regions = regions.stream()
                .sorted(Comparator.comparingDouble(SoundRegion::start)
                        .thenComparingDouble(SoundRegion::end)
                        .thenComparing(SoundRegion::label))
                .toList();
    }

    public static Labelling of(List<SoundRegion> regions) {
        return new Labelling(regions, null, null, "");
    }

    public static Labelling fromJson(String json) {
        return JsonCodec.GSON.fromJson(json, Labelling.class);
    }

    /** Refuses what cannot be submitted, so that no unconfirmed suggestion ever counts as a label. */
    public void requireFinished() {
        long pending = regions.stream().filter(SoundRegion::pending).count();
        if (pending > 0) {
            throw RefusedException.invalid("Accept or delete each suggestion first: " + pending + " left.");
        }
        if (quality == null) {
            throw RefusedException.invalid("Choose the recording's quality first.");
        }
    }

    public List<SoundRegion> regionsOf(String label) {
        return regions.stream().filter(region -> region.label().equals(label)).toList();
    }

    /** Adds the regions that are not here yet, and the other's quality if none is chosen. */
    public Labelling with(Labelling other) {
        Stream<SoundRegion> added = lacking(other.regions).stream();
        return new Labelling(
                        Stream.concat(regions.stream(), added).toList(),
                        quality == null ? other.quality : quality,
                        diagnosis,
                        note)
                .withinLimit();
    }

    /** Those of the regions whose label and times none here has. */
    public List<SoundRegion> lacking(List<SoundRegion> others) {
        Set<SoundRegion> own = regions.stream().map(SoundRegion::bare).collect(Collectors.toSet());
        return others.stream().filter(region -> !own.contains(region.bare())).toList();
    }

    Labelling withinLimit() {
        if (regions.size() > MOST_REGIONS) {
            throw RefusedException.tooLarge("A recording can have " + MOST_REGIONS + " regions at most.");
        }
        return this;
    }

    @Immutable
    public static class Converter extends JsonConverter<Labelling> {}
}
