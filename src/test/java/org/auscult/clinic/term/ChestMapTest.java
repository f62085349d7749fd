package org.auscult.clinic.term;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.auscult.clinic.term.ChestMap.Spot;
import org.auscult.label.Terms;
import org.auscult.sound.ChestSite;
import org.auscult.sound.SoundKind;
import org.junit.jupiter.api.Test;

class ChestMapTest {

    @Test
    void everyRecordedSiteHasASpotThatNoOtherTouches() {
        Set<ChestSite> onTheChest = EnumSet.allOf(ChestSite.class);
        onTheChest.removeIf(site -> site.kind() == SoundKind.COUGH);
        List<Spot> spots = ChestMap.spotsFor(onTheChest);

        assertThat(spots).extracting(Spot::site).containsExactlyInAnyOrderElementsOf(onTheChest);
        for (Spot one : spots) {
            // The drawing is 600 by 300, and a spot is 50 across at most.
            assertThat(spots)
                    .filteredOn(other -> Math.hypot(6 * (one.x() - other.x()), 3 * (one.y() - other.y())) < 50)
                    .containsExactly(one);
        }
    }

    @Test
    void aSideWithoutAZoneIsDrawnOnlyOnceItIsRecorded() {
        assertThat(ChestMap.spotsFor(Set.of()))
                .extracting(Spot::site)
                .contains(ChestSite.POSTERIOR_LEFT_MIDDLE)
                .doesNotContain(ChestSite.POSTERIOR_LEFT);
        assertThat(ChestMap.spotsFor(Set.of(ChestSite.POSTERIOR_LEFT)))
                .extracting(Spot::site)
                .contains(ChestSite.POSTERIOR_LEFT)
                .doesNotContain(ChestSite.POSTERIOR_LEFT_MIDDLE);
    }

    @Test
    void aTitleTellsTheZoneAndTheRound() {
        record Take(int number, ChestSite site, String tag) {}
        List<Take> takes = List.of(
                new Take(1, ChestSite.POSTERIOR_RIGHT_LOWER, ""),
                new Take(2, ChestSite.POSTERIOR_RIGHT_LOWER, "after salbutamol"),
                new Take(3, ChestSite.POSTERIOR_RIGHT_LOWER, "after salbutamol"));

        assertThat(takes)
                .map(take -> Terms.site(take, takes, Take::site, Take::tag))
                .containsExactly(
                        "Right posterior lower",
                        "Right posterior lower 1 (after salbutamol)",
                        "Right posterior lower 2 (after salbutamol)");
    }
}
