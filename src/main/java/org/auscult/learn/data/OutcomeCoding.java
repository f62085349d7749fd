package org.auscult.learn.data;

import java.util.stream.IntStream;

/** How one whole answer is numbered. */
enum OutcomeCoding {
    /** The index of the one class. */
    ONE_OF {
        @Override
        int count(int classes) {
            return classes;
        }

        @Override
        int of(IntStream held) {
            return held.findFirst().orElseThrow();
        }

        @Override
        boolean includes(int outcome, int index) {
            return outcome == index;
        }

        @Override
        int decide(double[] probabilities, double[] thresholds) {
            return IntStream.range(0, probabilities.length)
                    .reduce((a, b) -> probabilities[b] > probabilities[a] ? b : a)
                    .orElseThrow();
        }
    },
    /** One bit for each class. */
    ANY_OF {
        @Override
        int count(int classes) {
            return 1 << classes;
        }

        @Override
        int of(IntStream held) {
            return held.map(index -> 1 << index).sum();
        }

        @Override
        boolean includes(int outcome, int index) {
            return (outcome >> index & 1) == 1;
        }

        @Override
        int decide(double[] probabilities, double[] thresholds) {
            return of(IntStream.range(0, probabilities.length).filter(i -> probabilities[i] >= thresholds[i]));
        }
    };

    abstract int count(int classes);

    abstract int of(IntStream held);

    abstract boolean includes(int outcome, int index);

    abstract int decide(double[] probabilities, double[] thresholds);
}
