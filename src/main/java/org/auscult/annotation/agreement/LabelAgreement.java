package org.auscult.annotation.agreement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.auscult.annotation.label.Labelling;
import org.auscult.annotation.label.SoundLabel;
import org.auscult.annotation.label.SoundRegion;
import org.jspecify.annotations.Nullable;

/**
 * The agreement on one label.
 *
 * @param recordings in how many anyone marked it
 * @param kappa on whether a recording has it at all; null if everyone marked it in every recording
 * @param eventsMatched the share of events that the other opinion has too, over all pairs of opinions
 * @param timeOverlap the time that both marked over the time that either did; null if all its regions are points
 */
public record LabelAgreement(
        String label,
        String name,
        long recordings,
        @Nullable Double kappa,
        @Nullable Interval kappaInterval,
        double eventsMatched,
        @Nullable Double timeOverlap) {
    /** Empty if nobody used the label. */
    static Optional<LabelAgreement> of(SoundLabel label, List<List<Labelling>> recordings) {
        var tally = new Tally();
        List<List<Boolean>> heard = new ArrayList<>();
        for (List<Labelling> opinions : recordings) {
            List<List<SoundRegion>> marked = opinions.stream()
                    .map(opinion -> opinion.regionsOf(label.getSlug()))
                    .toList();
            heard.add(marked.stream().map(regions -> !regions.isEmpty()).toList());
            for (int i = 0; i < marked.size(); i++) {
                for (int j = 0; j < i; j++) {
                    tally.add(marked.get(i), marked.get(j));
                }
            }
        }
        Kappa kappa = Kappa.of(heard);
        return tally.events == 0
                ? Optional.empty()
                : Optional.of(new LabelAgreement(
                        label.getSlug(),
                        label.getName(),
                        heard.stream().filter(votes -> votes.contains(true)).count(),
                        kappa.value(),
                        kappa.interval(),
                        (double) tally.matched / tally.events,
                        tally.eitherSeconds > 0 ? tally.bothSeconds / tally.eitherSeconds : null));
    }

    private static final class Tally {
        long events;
        long matched;
        double bothSeconds;
        double eitherSeconds;

        void add(List<SoundRegion> first, List<SoundRegion> second) {
            events += first.size() + second.size();
            matched += 2L * EventPairs.of(first, second).size();
            double either = covered(Stream.concat(first.stream(), second.stream()));
            eitherSeconds += either;
            bothSeconds += Math.max(0, covered(first.stream()) + covered(second.stream()) - either);
        }

        private static double covered(Stream<SoundRegion> regions) {
            double seconds = 0;
            double reached = 0;
            for (SoundRegion region : regions.sorted(Comparator.comparingDouble(SoundRegion::start))
                    .toList()) {
                seconds += Math.max(0, region.end() - Math.max(reached, region.start()));
                reached = Math.max(reached, region.end());
            }
            return seconds;
        }
    }
}
