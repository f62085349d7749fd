package org.auscult.annotation.agreement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.auscult.annotation.Drawn.VOCABULARY;
import static org.auscult.annotation.Drawn.good;
import static org.auscult.annotation.Drawn.region;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.auscult.annotation.label.Grade;
import org.auscult.annotation.label.Labelling;
import org.auscult.annotation.label.RegionOrigin;
import org.auscult.annotation.label.SoundRegion;
import org.junit.jupiter.api.Test;

class AgreementTest {
    /**
     * The worked example of Wikipedia's article "Fleiss' kappa", as reprinted in the manual of the R package lbagree
     * (fleiss_k) and of Cardillo's Fleiss for MATLAB: 14 raters put 10 subjects into 5 categories, and kappa is 0.210.
     */
    @Test
    void kappaAgreesWithThePublishedExample() {
        int[][] votes = {
            {0, 0, 0, 0, 14}, {0, 2, 6, 4, 2}, {0, 0, 3, 5, 6}, {0, 3, 9, 2, 0}, {2, 2, 8, 1, 1},
            {7, 7, 0, 0, 0}, {3, 2, 6, 3, 0}, {2, 5, 3, 2, 2}, {6, 5, 2, 1, 0}, {0, 2, 2, 3, 7}
        };
        List<List<Labelling>> opinions = Arrays.stream(votes)
                .map(subject -> IntStream.range(0, subject.length)
                        .boxed()
                        .flatMap(category -> Collections.nCopies(
                                subject[category], new Labelling(List.of(), Grade.GOOD, "diagnosis-" + category, ""))
                                .stream())
                        .toList())
                .toList();

        assertThat(Agreement.of(opinions, 0, VOCABULARY).diagnosisKappa()).isCloseTo(0.210, within(0.0005));
    }

    /** Two raters copy the truth with probability 0.8 and else draw anew, so the true kappa is 0.8 squared. */
    @Test
    void kappasIntervalHoldsTheTruthNineteenTimesInTwenty() {
        var random = new Random(1);
        int held = 0;
        for (int study = 0; study < 1000; study++) {
            List<List<Boolean>> ratings = Stream.generate(() -> random.nextDouble() < 0.3)
                    .limit(100)
                    .map(truth -> Stream.generate(() -> random.nextDouble() < 0.8 ? truth : random.nextDouble() < 0.3)
                            .limit(2)
                            .toList())
                    .toList();
            Interval interval = Kappa.of(ratings).interval();
            held += interval.low() <= 0.64 && 0.64 <= interval.high() ? 1 : 0;
        }

        assertThat(held).isBetween(925, 975);
    }

    @Test
    void fullAgreementGetsNoIntervalOfZeroWidth() {
        assertThat(Kappa.of(List.of(List.of("a", "a"), List.of("b", "b")))).isEqualTo(new Kappa(1.0, null));
    }

    @Test
    void aLabelIsJudgedByItsPresenceItsEventsAndItsTime() {
        Labelling wheeze = good(region("wheeze", 1, 2));
        Agreement agreement = Agreement.of(
                List.of(
                        List.of(wheeze, good(region("wheeze", 1.25, 2), region("wheeze", 1.5, 1.75))),
                        List.of(wheeze, good()),
                        List.of(good(), good()),
                        List.of(good(), good()),
                        List.of(wheeze)),
                0,
                VOCABULARY);

        assertThat(agreement.recordings()).isEqualTo(4);
        assertThat(agreement.qualityKappa()).as("everyone said good").isNull();
        assertThat(agreement.labels()).singleElement().satisfies(label -> {
            assertThat(label.recordings()).isEqualTo(2);
            // Observed 3/4; by chance (3/8)² + (5/8)² = 17/32.
            assertThat(label.kappa()).isCloseTo(7.0 / 15, within(1e-9));
            assertThat(label.eventsMatched()).isEqualTo(0.5);
            assertThat(label.timeOverlap()).isEqualTo(0.75 / 2);
        });
    }

    @Test
    void closeOpinionsMeetInTheMiddleAndKeepAModelsOrigin() {
        Consensus consensus = Consensus.of(List.of(
                good(region("wheeze", 1, 2), region("fine-crackle", 3, 3.01)),
                new Labelling(
                        List.of(
                                new SoundRegion("wheeze", 1.2, 2.1, RegionOrigin.MODEL, false, null),
                                region("fine-crackle", 3.02, 3.03)),
                        Grade.FAIR,
                        null,
                        "")));

        assertThat(consensus.unanimous()).isTrue();
        assertThat(consensus.labelling().quality()).isEqualTo(Grade.FAIR);
        assertThat(consensus.labelling().regions())
                .containsExactly(
                        new SoundRegion("wheeze", 1.1, 2.05, RegionOrigin.MODEL, false, null),
                        region("fine-crackle", 3.01, 3.02));
    }

    @Test
    void anEventThatOneOfThreeMissedIsLeftToTheAdjudicator() {
        Labelling both = good(region("wheeze", 1, 2), region("s1", 4, 4));
        Consensus consensus = Consensus.of(List.of(both, good(region("rhonchus", 1, 2), region("s1", 4, 4)), both));

        assertThat(consensus.unanimous()).isFalse();
        assertThat(consensus.labelling().regions())
                .containsExactly(
                        region("rhonchus", 1, 2).asSuggestion(),
                        region("wheeze", 1, 2).asSuggestion(),
                        region("s1", 4, 4));
    }

    @Test
    void anotherDiagnosisOrAPoorQualityIsADisagreement() {
        assertThat(Consensus.of(List.of(good(), new Labelling(List.of(), Grade.GOOD, "copd", ""))))
                .isEqualTo(new Consensus(good(), false));
        assertThat(Consensus.of(List.of(good(), new Labelling(List.of(), Grade.POOR, null, ""))))
                .isEqualTo(new Consensus(Labelling.EMPTY, false));
    }
}
