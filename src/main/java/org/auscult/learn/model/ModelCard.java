package org.auscult.learn.model;

import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.base.Sha256;
import org.auscult.base.Slugs;
import org.auscult.corpus.Source;
import org.auscult.learn.data.Example;
import org.auscult.learn.data.Selection;
import org.auscult.learn.evaluation.NoAudioBaselines;
import org.auscult.learn.evaluation.Report;
import org.auscult.learn.evaluation.Scores;
import org.auscult.learn.network.Schedule;
import org.auscult.learn.search.SearchPlan;
import org.jspecify.annotations.Nullable;

/**
 * Where a model comes from and how well it did.
 *
 * @param trained the day, in ISO form
 * @param networks by name, those trained first included
 * @param validation on the patients who chose its epochs and thresholds, and so too hopeful
 * @param test of this very model; absent if the test part was left unopened, or if it learned from all patients
 * @param crossValidation of one model for each fold, of which this is the first unless it learned from all patients
 * @param outsideTests later tests on other data, by their names; absent if there are none
 * @param search absent unless {@code train --search} made it
 */
public record ModelCard(
        String trained,
        Map<String, String> versions,
        long seed,
        Data data,
        Map<String, Run> networks,
        Report validation,
        @Nullable Report test,
        @Nullable Report crossValidation,
        @Nullable Lineage lineage,
        @Nullable Map<String, Report> outsideTests,
        @Nullable Search search) {
    /**
     * The search that chose the networks' schedules.
     *
     * @param defaults by network, the fitness of the recipe's own schedule on the validation patients
     * @param winners the same of the chosen one, which the choice flatters
     */
    public record Search(SearchPlan plan, Map<String, Double> defaults, Map<String, Double> winners) {
        public String summary() {
            return String.format(
                    Locale.ROOT,
                    "Its learning rates, batches and epochs come from PSO with %d particles and %d iterations. On the validation patients, that took the networks' mean %s from %.3f with the defaults to %.3f.",
                    plan.particles(),
                    plan.iterations(),
                    Slugs.of(plan.fitness()).replace('-', ' '),
                    mean(defaults),
                    mean(winners));
        }

        private static double mean(Map<String, Double> byNetwork) {
            return byNetwork.values().stream().collect(Collectors.averagingDouble(one -> one));
        }
    }

    public ModelCard with(Search chosen) {
        return new ModelCard(
                trained,
                versions,
                seed,
                data,
                networks,
                validation,
                test,
                crossValidation,
                lineage,
                outsideTests,
                chosen);
    }

    /** With one more test on other data, which replaces one of the same name. */
    public ModelCard withOutsideTest(String name, Report report) {
        Map<String, Report> tests = new TreeMap<>(requireNonNullElse(outsideTests, Map.of()));
        tests.put(name, report);
        return new ModelCard(
                trained, versions, seed, data, networks, validation, test, crossValidation, lineage, tests, search);
    }

    /** The cross-validation if there is one, since it rests on all patients, and else the test on new patients. */
    public Optional<Report> widestTest() {
        boolean shared = lineage != null && Boolean.TRUE.equals(lineage.sharedPatients());
        return shared ? Optional.empty() : Optional.ofNullable(crossValidation != null ? crossValidation : test);
    }

    /** The widest test and the outside ones. */
    List<Report> tests() {
        return Stream.concat(
                        widestTest().stream(),
                        requireNonNullElse(outsideTests, Map.<String, Report>of()).values().stream())
                .toList();
    }

    /** The scores on each source of the widest test, and those of the outside tests. */
    Map<String, Scores> testsBySource() {
        Map<String, Scores> tests = new TreeMap<>();
        widestTest().ifPresent(report -> {
            report.bySource().forEach((source, comparison) -> tests.put(source, comparison.model()));
            if (tests.isEmpty()) {
                tests.put("its own source", report.all().model());
            }
        });
        requireNonNullElse(outsideTests, Map.<String, Report>of())
                .forEach((name, report) -> tests.put(name, report.all().model()));
        return tests;
    }

    /**
     * How the weights came about.
     *
     * @param startedFrom the id of the model whose weights it began with
     * @param refitted whether it was trained again with the validation patients, after their scores were taken
     * @param sharedPatients true if its test had the patients of its training, and so is no test
     */
    public record Lineage(
            @Nullable String startedFrom,
            boolean refitted,
            @Nullable Boolean sharedPatients) {}

    /**
     * What the model learned from.
     *
     * @param leftOut recordings that could not be used, by cause
     * @param heard short hashes of the patients and sounds in training and validation
     */
    public record Data(
            List<Source> sources,
            Selection selection,
            String hash,
            Map<String, Part> parts,
            Map<String, Integer> leftOut,
            List<String> heard,
            NoAudioBaselines guesser) {

        public static List<String> marksOf(Example example) {
            return List.of(mark(example.patient()), mark(example.fingerprint()));
        }

        /** The patients of these examples whom the model heard, by their id or by their sound. */
        public Set<String> heardAmong(List<Example> examples) {
            Set<String> marks = Set.copyOf(heard);
            return examples.stream()
                    .filter(example -> marksOf(example).stream().anyMatch(marks::contains))
                    .map(Example::patient)
                    .collect(Collectors.toSet());
        }

        /** Those of these patients whom the model heard, by their id alone. */
        public Set<String> heardOf(Collection<String> patients) {
            Set<String> marks = Set.copyOf(heard);
            return patients.stream()
                    .filter(patient -> marks.contains(mark(patient)))
                    .collect(Collectors.toSet());
        }

        public boolean hasHeard(String patient) {
            return heard.contains(mark(patient));
        }

        private static String mark(String text) {
            return Sha256.of(text).substring(0, 12);
        }
    }

    /** The size of the training, validation or test part. */
    public record Part(int patients, Map<String, Long> recordings) {}

    /**
     * How one network's training went.
     *
     * @param heldOut for the network of one fold among several, short hashes of the patients whom that fold tested; else absent
     */
    public record Run(
            Schedule schedule,
            int segmentsPerEpoch,
            int parameters,
            int bestEpoch,
            List<Double> validationLosses,
            @Nullable List<String> heldOut) {
        public Run testedOn(List<Example> test) {
            List<String> marks = test.stream()
                    .map(example -> Data.mark(example.patient()))
                    .distinct()
                    .sorted()
                    .toList();
            return new Run(schedule, segmentsPerEpoch, parameters, bestEpoch, validationLosses, marks);
        }

        public boolean heldOut(Example example) {
            return heldOut != null && heldOut.contains(Data.mark(example.patient()));
        }
    }
}
