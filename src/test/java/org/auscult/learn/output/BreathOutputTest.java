package org.auscult.learn.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.auscult.label.TimedLabel;
import org.auscult.learn.Examples;
import org.auscult.learn.TestClasses;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Example;
import org.auscult.learn.data.Target;
import org.auscult.sound.TimeSpan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BreathOutputTest {

    private static final double STEP = 0.05;
    private static final Classes CLASSES = TestClasses.of(Target.BREATHS, List.of("wheeze"));

    @Test
    void marksFourWheezesAsFourEventsEvenWhereTheProbabilityStaysRaisedBetweenThem() {
        List<TimedLabel> events = marks(8, time -> time % 2 >= 0.5 && time % 2 < 1.5 ? 0.95 : 0.4, time -> 0.01)
                .events();

        assertThat(events)
                .extracting(event -> Math.round(10 * event.span().start()))
                .containsExactly(5L, 25L, 45L, 65L);
        assertThat(events)
                .allSatisfy(event -> assertThat(event.span().seconds()).isCloseTo(1, within(0.06)));
    }

    @Test
    void keepsAWheezeThatWaversInOnePiece() {
        assertThat(marks(4, time -> time < 1 || time > 3 ? 0.02 : 0.8 + 0.15 * Math.sin(20 * time), time -> 0.01)
                        .events())
                .hasSize(1);
    }

    @Test
    void showsAFaintFindingThatIsCalledPresentWhereItIsClearest() {
        assertThat(marks(4, time -> time >= 2 && time < 2.5 ? 0.2 : 0.02, time -> 0.01)
                        .events())
                .singleElement()
                .satisfies(event -> assertThat(event.span().start()).isCloseTo(2, within(0.06)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {12, 30, 60})
    void countsEvenBreaths(double rate) {
        double period = 60 / rate;
        Breathing breathing = marks(20, time -> 0.01, time -> time % period < 0.35 * period ? 0.9 : 0.1)
                .breathing();

        assertThat(breathing.rate().orElseThrow()).isCloseTo(rate, within(0.5));
        assertThat(breathing.breaths().getFirst().span().start())
                .as("the breath under way at the start is not marked")
                .isCloseTo(period, within(0.06));
    }

    @Test
    void leavesAMissedBreathOutOfTheRateAndOffTheTimeline() {
        var breathing = new Breathing(List.of(1.0, 3.0, 5.0, 9.0, 11.0, 13.0), 14, false);

        assertThat(breathing.rate()).hasValue(30);
        assertThat(breathing.breaths())
                .extracting(breath -> breath.span().end())
                .containsExactly(3.0, 5.0, 7.0, 11.0, 13.0, 14.0);
    }

    @Test
    void givesNoRateForUnevenOrTooFewBreaths() {
        assertThat(new Breathing(List.of(1.0, 2.0, 5.0, 6.5, 11.0), 12, false).rate())
                .isEmpty();
        assertThat(new Breathing(List.of(1.0, 3.0), 4, false).rate()).isEmpty();
        assertThat(new Breathing(List.of(), 4, false).rate()).isEmpty();
        assertThat(new Breathing(List.of(1.0, 3.0, 5.0, 7.0), 120, false).rate())
                .isEmpty();
    }

    @Test
    void findsAWheezeInHalfAnHourAsWellAsInTwentySeconds() {
        DoubleFunction<double[]> once = time -> new double[] {time > 10 && time < 12 ? 3 : -9, 0};
        Output output = Output.of(CLASSES);

        assertThat(output.pool(List.of(), timeline(1800, once))[0])
                .isCloseTo(output.pool(List.of(), timeline(20, once))[0], within(0.01));
    }

    @Test
    void learnsNothingFromTimeThatTheLabelsSayNothingAbout() {
        var breath = new TimeSpan(1, 3);
        Example marked = Examples.of(
                "p",
                "a",
                Set.of("wheeze", "crackle"),
                "d",
                null,
                List.of(TimedLabel.ofFindings(breath, Set.of("wheeze"))));
        var targets =
                new BreathTargets(marked.with(marked.sound(), List.of(new TimedLabel(breath, TimedLabel.BREATH))));

        assertThat(targets.finding("wheeze", 2).target()).isOne();
        assertThat(targets.finding("wheeze", new double[] {4, 5}))
                .as("a sample without the marked wheeze")
                .isEqualTo(BreathTargets.Weighted.UNKNOWN);
        assertThat(targets.finding("crackle", 2))
                .as("a finding without times")
                .isEqualTo(BreathTargets.Weighted.UNKNOWN);
        assertThat(targets.finding("crackle", new double[] {4, 5})).isEqualTo(BreathTargets.Weighted.PRESENT);
        assertThat(targets.breathingIn(1.2)).isEqualTo(BreathTargets.Weighted.PRESENT);
        assertThat(targets.breathingIn(2.5)).isEqualTo(BreathTargets.Weighted.ABSENT);
        assertThat(targets.breathingIn(4)).isEqualTo(BreathTargets.Weighted.UNKNOWN);
    }

    @Test
    void givesADeviceThatOftenHearsAFindingItsOddsSoThatTheNetworkNeedNot() {
        // Four in five wheeze on one device, and one in five on the other.
        List<Example> examples = IntStream.range(0, 100)
                .mapToObj(i -> Examples.of(
                        "p" + i,
                        "a" + i,
                        (i < 50) != (i % 5 == 0) ? Set.of("wheeze") : Set.of(),
                        i < 50 ? "one" : "other",
                        null,
                        List.of()))
                .toList();

        var odds = new DeviceOdds(CLASSES, examples);

        assertThat(odds.of(examples.getFirst())[0]).isCloseTo((float) Math.log(4), within(0.05f));
        assertThat(odds.of(examples.getLast())[0]).isCloseTo((float) -Math.log(4), within(0.05f));
        assertThat(odds.of(Examples.of("new", "new", "wheeze"))).containsExactly(0);
    }

    private static Marks marks(double seconds, DoubleUnaryOperator wheeze, DoubleUnaryOperator breathingIn) {
        List<double[]> logits = timeline(
                seconds,
                time -> Arrays.copyOf(
                        new double[] {logit(wheeze.applyAsDouble(time)), logit(breathingIn.applyAsDouble(time))},
                        Output.of(CLASSES).channels()));
        return Output.of(CLASSES).marks(new Frames(logits, logits, STEP), 1, new double[] {0.5});
    }

    private static List<double[]> timeline(double seconds, DoubleFunction<double[]> at) {
        return IntStream.range(0, (int) (seconds / STEP))
                .mapToObj(step -> at.apply((step + 0.5) * STEP))
                .toList();
    }

    private static double logit(double probability) {
        return Math.log(probability / (1 - probability));
    }
}
