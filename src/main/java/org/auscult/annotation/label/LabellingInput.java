package org.auscult.annotation.label;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.auscult.base.RefusedException;
import org.auscult.base.Text;
import org.auscult.label.TimedLabel;
import org.auscult.sound.SoundKind;
import org.jspecify.annotations.Nullable;

/** A {@link Labelling} as it is sent, before it is checked against its recording. */
public record LabellingInput(
        @Nullable List<@Nullable RegionInput> regions,
        @Nullable Grade quality,
        @Nullable String diagnosis,
        @Nullable String note) {
    /** The played copy is resampled, so a browser can put its end a little after the original's. */
    private static final double SLACK_SECONDS = 0.05;

    /** Without an origin, a region is the specialist's own. */
    public record RegionInput(
            @Nullable String label,
            @Nullable Double start,
            @Nullable Double end,
            @Nullable RegionOrigin origin,
            boolean pending,
            @Nullable BandInput band) {}

    public record BandInput(double low, double high) {}

    public Labelling checked(LabelVocabulary vocabulary, SoundKind kind, double seconds) {
        if (regions == null) {
            throw RefusedException.invalid("The list of regions is missing. Send an empty one if nothing was heard.");
        }
        if (diagnosis != null && !Diagnoses.of(kind).contains(diagnosis)) {
            throw RefusedException.invalid("The diagnosis " + Text.quoted(diagnosis) + " is unknown. Use one of "
                    + String.join(", ", Diagnoses.of(kind)) + ".");
        }
        List<SoundRegion> checked = new ArrayList<>();
        for (RegionInput region : regions) {
            checked.add(checked(region, "Region " + (checked.size() + 1), vocabulary, seconds));
        }
        return new Labelling(checked, quality, diagnosis, Text.optional(note, "note", 2000)).withinLimit();
    }

    private static SoundRegion checked(
            @Nullable RegionInput region, String which, LabelVocabulary vocabulary, double seconds) {
        if (region == null || region.label == null || region.start == null || region.end == null) {
            throw RefusedException.invalid(which + " needs a label, a start and an end.");
        }
        if (!vocabulary.has(region.label)) {
            throw RefusedException.invalid(which + " has the unknown label " + Text.quoted(region.label) + ".");
        }
        if (!(region.start >= 0 && region.end >= region.start && region.end <= seconds + SLACK_SECONDS)) {
            throw RefusedException.invalid(
                    String.format(Locale.ROOT, "%s must run forwards, between 0 and %.3f s.", which, seconds));
        }
        BandInput band = region.band;
        if (band != null && !(band.low >= 0 && band.high >= band.low && Double.isFinite(band.high))) {
            throw RefusedException.invalid(which + " has a band that is not a range of frequencies.");
        }
        return new SoundRegion(
                        region.label,
                        region.start,
                        region.end,
                        Objects.requireNonNullElse(region.origin, RegionOrigin.PERSON),
                        region.pending,
                        band == null ? null : new TimedLabel.Band(band.low, band.high))
                .endingBy(seconds);
    }
}
