package org.auscult.annotation.label;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.auscult.base.Text;
import org.auscult.corpus.annotation.Annotation;
import org.auscult.corpus.annotation.AnnotationFiles;
import org.auscult.corpus.annotation.AnnotationFormat;
import org.auscult.corpus.annotation.Export;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.TextFile;
import org.auscult.corpus.text.Words;
import org.auscult.corpus.vocabulary.SoundDescription;
import org.auscult.label.Finding;
import org.auscult.label.TimedLabel;
import org.jspecify.annotations.Nullable;

/** Carries a labelling into and out of the files of other programs. */
public record LabelFiles(LabelVocabulary vocabulary) {
    private static final String POOR_QUALITY = "Poor Quality";

    /** Regions are kept to the millisecond. */
    private static final double ROUNDING_SECONDS = 0.001;

    /** These follow from S1 and S2, so they are passed over unless the clinic has labels for them. */
    private static final Set<String> BETWEEN_HEART_SOUNDS = Set.of(TimedLabel.SYSTOLE, TimedLabel.DIASTOLE);

    /** Reads the whole file or refuses it. A region that runs past the end is cut there, as ICBHI's last cycles need. */
    public Labelling read(TextFile file, @Nullable Double unitsPerSecond, double seconds, Consumer<String> warnings)
            throws MalformedFileException {
        boolean cycles = AnnotationFiles.holdsBreathCycles(file);
        Annotation annotation = AnnotationFiles.read(file, unitsPerSecond, region -> objectionTo(region, seconds));
        List<SoundRegion> regions = annotation.regions().stream()
                .flatMap(region -> labelsOf(region, cycles)
                        .map(label -> new SoundRegion(
                                label, region.start(), region.end(), RegionOrigin.IMPORT, false, region.band())))
                .map(region -> region.endingBy(seconds))
                .toList();
        long cut = annotation.regions().stream()
                .filter(region -> region.end() > seconds + ROUNDING_SECONDS)
                .count();
        if (cut > 0) {
            warnings.accept(String.format(
                    Locale.ROOT,
                    "Regions that ran past the recording's end at %.3f s, and were cut there: %d.",
                    seconds,
                    cut));
        }
        boolean poor =
                Words.slug(Objects.toString(annotation.recordLabel(), "")).equals(Words.slug(POOR_QUALITY));
        return new Labelling(regions, poor ? Grade.POOR : null, null, "").withinLimit();
    }

    /** Leaves out the suggestions that are still pending. */
    public Export write(Labelling labelling, AnnotationFormat format) {
        boolean sprSound = format == AnnotationFormat.SPRSOUND;
        List<TimedLabel> regions = labelling.regions().stream()
                .filter(region -> !region.pending())
                .map(region -> new TimedLabel(region.span(), vocabulary.nameOf(region.label()), region.band()))
                .toList();
        return format.write(new Annotation(
                sprSound ? asSprSoundEvents(regions) : regions,
                labelling.quality() == Grade.POOR ? POOR_QUALITY : null));
    }

    private Optional<String> objectionTo(TimedLabel region, double seconds) {
        if (region.start() > seconds) {
            return Optional.of(String.format(
                    Locale.ROOT, "it starts at %.3f s, but the recording ends at %.3f s", region.start(), seconds));
        }
        if (region.label().isEmpty()) {
            return Optional.of("it has no label");
        }
        return meaningOf(region.label()).isEmpty() && !BETWEEN_HEART_SOUNDS.contains(Words.slug(region.label()))
                ? Optional.of("the label " + Text.quoted(region.label())
                        + " is unknown; correct it, or have an administrator add it")
                : Optional.empty();
    }

    /** A label of the clinic's, or else the sounds that a phrase such as "expiratory wheezing" affirms. */
    private List<String> meaningOf(String text) {
        List<String> labels = vocabulary.meaningOf(text);
        SoundDescription heard = SoundDescription.of(text);
        if (!labels.isEmpty() || !heard.understood()) {
            return labels;
        }
        // A description counts stridor and rhonchi as wheezes, which the clinic's labels tell apart.
        List<String> named = Stream.of(Words.slug(text).split("-"))
                .flatMap(word -> vocabulary.meaningOf(word).stream())
                .filter(label -> !heard.denied().contains(label))
                .distinct()
                .toList();
        return heard.present().equals(Set.copyOf(named)) ? named : List.of();
    }

    /** Each line of an ICBHI file is a breath cycle, whatever was heard in it. */
    private Stream<String> labelsOf(TimedLabel region, boolean cycles) {
        Stream<String> heard = meaningOf(region.label()).stream();
        return cycles ? Stream.concat(heard, Stream.of(SoundLabel.BREATH_CYCLE)).distinct() : heard;
    }

    /** SPRSound has one type for a wheeze with crackles, and calls a breath without either "Normal". */
    private List<TimedLabel> asSprSoundEvents(List<TimedLabel> regions) {
        List<TimedLabel> events = new ArrayList<>(regions);
        for (TimedLabel region : regions) {
            String slug = Words.slug(region.label());
            if (slug.equals(SoundLabel.BREATH_CYCLE)
                    && TrainingLabels.findingsWithin(region.span(), regions).isEmpty()) {
                events.set(events.indexOf(region), new TimedLabel(region.span(), "Normal", region.band()));
            } else if (slug.equals(Finding.WHEEZE.slug())
                    && events.remove(
                            new TimedLabel(region.span(), vocabulary.nameOf(Finding.CRACKLE.slug()), region.band()))) {
                events.set(events.indexOf(region), new TimedLabel(region.span(), "Wheeze+Crackle", region.band()));
            }
        }
        return events;
    }
}
