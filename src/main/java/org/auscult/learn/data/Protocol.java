package org.auscult.learn.data;

import static java.util.stream.Collectors.partitioningBy;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.auscult.corpus.Side;
import org.auscult.sound.Sound;
import org.auscult.sound.augment.Augmentation;
import org.auscult.sound.synthetic.Synthesizer;

/** An evaluation protocol: how patients are set aside for testing. A fifth of those who remain are for validation. */
public sealed interface Protocol {

    int FIFTHS = 5;

    /** A fifth of the patients are tested. They are those of the first of five folds. */
    record HoldOut() implements Protocol {}

    /** Every patient is tested once. */
    record Folds(int count) implements Protocol {
        public Folds {
            if (count < 2 || count > 20) {
                throw new IllegalArgumentException("The number of folds must be from 2 to 20, not " + count);
            }
        }
    }

    /** The publisher's split. A patient whom it puts on both sides is kept out of the test. */
    record Official() implements Protocol {}

    /** The sides that a dataset version gave its patients. */
    record Frozen() implements Protocol {}

    /**
     * A fifth of the recordings, or of the parts that are made of them, are tested, so patients are on both sides. It serves only to
     * compare with papers that split this way: its scores say nothing about new patients.
     *
     * @param seconds the length of a segment or a copy
     * @param augmentation makes the copies
     */
    record SharedPatients(SplitUnit unit, double seconds, Augmentation augmentation) implements Protocol {
        /** The first is the recording's start as it is. */
        private static final int COPIES = 10;

        private Stream<Example> partsOf(Example example) {
            Sound whole = example.sound().get();
            int length = Math.min(whole.samples().length, (int) Math.round(seconds * whole.rate()));
            return switch (unit) {
                case COPY ->
                    IntStream.range(0, COPIES).mapToObj(number -> {
                        var random = new SplittableRandom(example.fingerprint().hashCode() + number);
                        var supplies = new Augmentation.Supplies(
                                random, () -> Synthesizer.rumble(length, whole.rate(), random));
                        Sound start = whole.excerpt(0, length);
                        Sound copy = number == 0
                                ? start
                                : augmentation.apply(start, supplies).excerpt(0, length);
                        return example.part(number, () -> copy);
                    });
                case SEGMENT ->
                    IntStream.range(0, whole.samples().length / length)
                            .mapToObj(number -> example.part(
                                    number, () -> example.sound().get().excerpt(number * length, length)));
                case RECORDING, PATIENT -> Stream.of(example);
            };
        }

        /** Without the augmentation, which has no lasting text. */
        @Override
        public String toString() {
            return description();
        }
    }

    default String description() {
        return switch (this) {
            case HoldOut() -> "hold-out of a fifth of the patients";
            case Folds(int count) -> count + " folds by patient";
            case Official() -> "the publisher's split, by patient";
            case Frozen() -> "the dataset version's split, by patient";
            case SharedPatients shared ->
                "a fifth of the " + shared.unit().plural() + ", with the same patients in training";
        };
    }

    /**
     * One split for each model that is to be trained.
     *
     * @throws UnusableDataException if a part would be empty */
    default List<Split> splits(List<Example> examples, long seed) {
        PatientGroups all = PatientGroups.of(examples);
        return switch (this) {
            case HoldOut() -> List.of(fold(all.stratified(FIFTHS, seed), 0, seed));
            case Folds(int count) -> {
                List<PatientGroups> folds = all.stratified(count, seed);
                yield IntStream.range(0, count)
                        .mapToObj(fold -> fold(folds, fold, seed))
                        .toList();
            }
            case SharedPatients shared ->
                List.of(fold(
                        PatientGroups.singly(all.examples().stream().flatMap(shared::partsOf))
                                .stratified(FIFTHS, seed),
                        0,
                        seed));
            case Official() -> List.of(bySides(all, seed, "These recordings come with no published test part."));
            case Frozen() -> List.of(bySides(all, seed, "This dataset version has no test patients left."));
        };
    }

    private static Split fold(List<PatientGroups> folds, int fold, long seed) {
        return split(PatientGroups.allBut(folds, fold), folds.get(fold), seed + fold);
    }

    private static Split bySides(PatientGroups all, long seed, String ifNoneTested) {
        Map<Boolean, List<List<Example>>> tested = all.groups().stream()
                .collect(partitioningBy(group -> group.stream()
                        .map(example -> example.recording().side())
                        .filter(Objects::nonNull)
                        .distinct()
                        .toList()
                        .equals(List.of(Side.TEST))));
        PatientGroups test = new PatientGroups(tested.getOrDefault(true, List.of()));
        if (test.groups().isEmpty()) {
            throw new UnusableDataException(ifNoneTested);
        }
        return split(new PatientGroups(tested.getOrDefault(false, List.of())), test, seed);
    }

    private static Split split(PatientGroups rest, PatientGroups test, long seed) {
        List<PatientGroups> fifths = rest.stratified(FIFTHS, seed);
        Split split = new Split(
                PatientGroups.allBut(fifths, FIFTHS - 1).examples(),
                fifths.getLast().examples(),
                test.examples());
        if (List.of(split.training(), split.validation(), split.test()).stream()
                .anyMatch(part -> Split.usable(part).isEmpty())) {
            throw new UnusableDataException("There are too few patients ("
                    + (rest.groups().size() + test.groups().size())
                    + ") to keep some for validation and others for testing.");
        }
        return split;
    }
}
