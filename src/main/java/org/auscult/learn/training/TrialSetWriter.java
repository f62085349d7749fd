package org.auscult.learn.training;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.auscult.learn.Json;
import org.auscult.learn.Parallel;
import org.auscult.learn.data.Dataset;
import org.auscult.learn.data.Example;
import org.auscult.learn.data.Split;
import org.auscult.learn.model.Design;
import org.auscult.learn.model.Member;
import org.auscult.learn.network.Sample;
import org.auscult.learn.output.Output;

/** Computes features once for all the trials of a search. */
public final class TrialSetWriter {

    /** So many entries for each recording keep the rounding of its share small. */
    private static final int ENTRIES_PER_RECORDING = 8;

    /** A trial holds the validation samples in memory, and goes through them at every epoch. */
    private static final int MOST_VALIDATION_RECORDINGS = 512;

    private static final int RECORDINGS_PER_REPORT = 25;

    private final ZipOutputStream zip;
    private final Design design;
    private final Output output;
    private int samples;

    private TrialSetWriter(ZipOutputStream zip, Design design, Output output) {
        this.zip = zip;
        this.output = output;
        this.design = design;
    }

    /** Uses the split that {@link Training} makes from the same dataset and options. */
    public static void write(Dataset dataset, Options options, Path cacheFolder, Path file, Consumer<String> progress)
            throws IOException {
        try (Parallel oneThread = new Parallel(1)) {
            Split split = options.splitsOf(dataset, oneThread).getFirst();
            write(
                    split,
                    new SplitTrainer(options, dataset, split, oneThread, progress::accept),
                    options,
                    cacheFolder,
                    file,
                    progress);
        }
    }

    private static void write(
            Split split, SplitTrainer trainer, Options options, Path cacheFolder, Path file, Consumer<String> progress)
            throws IOException {
        FeatureCache cache = new FeatureCache(cacheFolder, trainer.design());
        try (var zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            var writer = new TrialSetWriter(zip, trainer.design(), trainer.output());
            writer.addWeights(trainer.initialMembers());
            List<Example> training = Split.usable(split.training());
            List<Example> validation = thinned(Split.usable(split.validation()));
            IdentityHashMap<Example, TrialSet.SampleRange> ranges = new IdentityHashMap<>();
            int all = training.size() + validation.size();
            for (Example example : training) {
                if (ranges.size() % RECORDINGS_PER_REPORT == 0) {
                    progress.accept("Features of " + ranges.size() + " of " + all + " recordings");
                }
                ranges.put(example, writer.addSamples(example, cache.augmented(example)));
            }
            for (Example example : validation) {
                ranges.put(example, writer.addSamples(example, cache.plain(example)));
            }
            var index = new TrialSet.Index(
                    trainer.design(),
                    trainer.epochSize(),
                    options.seed(),
                    writer.balanced(training, ENTRIES_PER_RECORDING * training.size()).stream()
                            .map(ranges::get)
                            .toList(),
                    validation.stream().map(ranges::get).toList(),
                    writer.balanced(validation, SplitTrainer.validationSamples(validation)).stream()
                            .map(validation::indexOf)
                            .toList());
            writer.add(TrialSet.INDEX, Json.write(index).getBytes(UTF_8));
            progress.accept("Features of " + all + " recordings, " + cache.found() + " of them from the cache");
        }
        cache.dropUnused();
    }

    /** Evenly through the list, in which the patients are in order of class and source. */
    private static List<Example> thinned(List<Example> examples) {
        int count = Math.min(MOST_VALIDATION_RECORDINGS, examples.size());
        List<Example> kept = new ArrayList<>();
        for (long i = 0; i < count; i++) {
            kept.add(examples.get((int) (i * examples.size() / count)));
        }
        return kept;
    }

    private List<Example> balanced(List<Example> examples, int count) {
        return new SamplingWeights(output.sampling(), examples).spread(count);
    }

    /** Copies of one network are tried as one. */
    private void addWeights(List<Member> initial) throws IOException {
        Set<String> networks = new HashSet<>();
        for (Member member : initial) {
            if (networks.add(member.network())) {
                add(TrialSet.weightsEntry(member.network()), member.weights().toBytes());
            }
        }
    }

    private TrialSet.SampleRange addSamples(Example example, List<Excerpt> excerpts) throws IOException {
        var range = new TrialSet.SampleRange(
                samples, excerpts.size(), design.classes().outcomeOf(example.labels()));
        for (Excerpt excerpt : excerpts) {
            Sample scaled = excerpt.scaled(design.scaling()).sample(example, output, design.frontEnd());
            add(TrialSet.sampleEntry(samples++), TrialSet.bytesOf(scaled));
        }
        return range;
    }

    private void add(String name, byte[] bytes) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(bytes);
    }
}
