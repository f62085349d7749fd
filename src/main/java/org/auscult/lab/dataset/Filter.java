package org.auscult.lab.dataset;

import jakarta.validation.constraints.AssertTrue;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.auscult.base.Slugs;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.text.Words;
import org.auscult.sound.ChestSite;
import org.jspecify.annotations.Nullable;

/**
 * Which recordings stay out. Devices and positions that turn up later are in until they are named here.
 *
 * @param withoutSites slugs of positions, or {@code unknown}
 * @param youngest in years; with either limit, recordings of unknown age stay out
 */
public record Filter(
        List<String> withoutDevices,
        List<String> withoutSites,
        @Nullable Double youngest,
        @Nullable Double oldest,
        boolean withoutPoorQuality)
        implements Serializable {

    public static final Filter NONE = new Filter(List.of(), List.of(), null, null, false);

    public Filter {
        withoutDevices = withoutDevices.stream().map(Words::slug).toList();
        withoutSites = withoutSites.stream()
                .map(site -> site.equals(Candidate.UNKNOWN)
                        ? site
                        : Slugs.parse(ChestSite.class, site, "site").slug())
                .toList();
    }

    @AssertTrue(message = "An age is a number of years, 0 or more.")
    boolean hasValidAges() {
        return Stream.of(youngest, oldest).allMatch(age -> age == null || (age >= 0 && Double.isFinite(age)));
    }

    @AssertTrue(message = "The lowest age is above the highest.")
    boolean hasAgesInOrder() {
        return youngest == null || oldest == null || youngest <= oldest;
    }

    Optional<String> objectionTo(Candidate candidate) {
        LabelledRecording recording = candidate.recording();
        if (withoutDevices.contains(recording.device())) {
            return Optional.of("Filtered by device");
        }
        if (withoutSites.contains(candidate.site())) {
            return Optional.of("Filtered by position");
        }
        if (!admits(recording.subject().age())) {
            return Optional.of("Filtered by age");
        }
        return withoutPoorQuality && recording.labels().poorQuality()
                ? Optional.of("Filtered for poor quality")
                : Optional.empty();
    }

    private boolean admits(@Nullable Double age) {
        return (youngest == null || (age != null && age >= youngest))
                && (oldest == null || (age != null && age <= oldest));
    }
}
