package org.auscult.learn.data;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.auscult.base.Sha256;
import org.auscult.corpus.Corpus;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Source;
import org.auscult.label.Meaning;
import org.auscult.learn.Parallel;
import org.auscult.sound.SoundKind;
import org.auscult.sound.decode.Preprocessing;
import org.auscult.sound.decode.UnreadableAudioException;
import org.jspecify.annotations.Nullable;

/** The selected recordings of some corpora, decoded at one rate. */
public final class Dataset implements AutoCloseable {

    private final SoundStore store;
    private final Selection selection;
    private final SoundKind kind;
    private final Preprocessing preprocessing;
    private final List<Source> sources;
    private final List<Example> examples = new ArrayList<>();
    private final Map<String, Integer> leftOut = new TreeMap<>();

    private Dataset(List<Corpus> corpora, Selection selection, SoundKind kind, Preprocessing preprocessing) {
        this.kind = kind;
        this.preprocessing = preprocessing;
        this.store = new SoundStore();
        this.selection = selection;
        this.sources = corpora.stream().map(Corpus::source).distinct().toList();
    }

    /** Decodes without preprocessing, as models of bundle format 1 expect, on one thread. */
    public static Dataset load(
            List<Corpus> corpora, Selection selection, SoundKind kind, int rate, Consumer<String> progress) {
        return load(corpora, selection, new Decoding(kind, rate, Preprocessing.NONE), 1, progress);
    }

    /**
     * Decodes the recordings, and leaves out those that give no sound.
     *
     * @throws UnusableDataException if no recording has a label that the selection asks for
     */
    public static Dataset load(
            List<Corpus> corpora, Selection selection, Decoding decoding, int threads, Consumer<String> progress) {
        Dataset dataset = new Dataset(corpora, selection, decoding.kind(), decoding.preprocessing());
        try (Parallel parallel = new Parallel(threads)) {
            var reader = new ExampleReader(selection, decoding, dataset.store);
            dataset.read(corpora, reader, parallel, progress);
            return dataset;
        } catch (RuntimeException e) {
            dataset.close();
            throw e;
        }
    }

    public Selection selection() {
        return selection;
    }

    public Preprocessing preprocessing() {
        return preprocessing;
    }

    public List<Source> sources() {
        return sources;
    }

    public List<Example> examples() {
        return List.copyOf(examples);
    }

    /** How many recordings were left out, by cause. */
    public Map<String, Integer> leftOut() {
        return new TreeMap<>(leftOut);
    }

    /** The classes that occur, in alphabetical order. */
    public Classes classes() {
        Map<String, Meaning> meanings = new TreeMap<>();
        examples.stream()
                .flatMap(example -> example.labels().stream())
                .forEach(label -> meanings.computeIfAbsent(label, name -> selection.meaningOf(name, kind)));
        return new Classes(selection.target(), List.copyOf(meanings.keySet()), meanings);
    }

    /**
     * Checks that a model can be trained.
     *
     * @throws UnusableDataException if a selected class is missing, or there are too few classes
     */
    public void checkClasses() {
        Classes classes = classes();
        List<String> named = new ArrayList<>(selection.classes());
        if (selection.meanings() != null) {
            named.addAll(selection.meanings().keySet());
        }
        for (String wanted : named) {
            if (!classes.names().contains(wanted)) {
                throw new UnusableDataException("No recording has the class '" + wanted + "'.");
            }
        }
        if (classes.outcomes().size() < 2) {
            throw new UnusableDataException(
                    "There is nothing to tell apart: the only labels are " + classes.names() + ".");
        }
    }

    /** Changes with any sound, patient or label. Cards store it, so the text that it covers is fixed. */
    public String hash() {
        return Sha256.of(examples.stream()
                .map(example -> example.fingerprint()
                        + example.patient()
                        + example.labelKey()
                        + example.spans().stream()
                                .map(marked -> marked.span() + String.join("", marked.findings()))
                                .toList()
                        + (selection.target().marksSegments()
                                ? example.segments().stream()
                                        .map(one -> "Segment[span=" + one.span() + ", label=" + one.label() + "]")
                                        .toList()
                                : ""))
                .sorted()
                .collect(joining("\n")));
    }

    @Override
    public void close() {
        store.close();
    }

    private void read(List<Corpus> corpora, ExampleReader reader, Parallel parallel, Consumer<String> progress) {
        for (Corpus corpus : corpora) {
            progress.accept("Decoding " + corpus.recordings().size() + " recordings of "
                    + corpus.source().name());
            for (Read read : parallel.map(corpus.recordings(), recording -> Read.of(reader, recording, corpus))) {
                examples.addAll(read.examples());
                if (read.fault() != null) {
                    progress.accept(read.fault());
                    leftOut.merge("silent or unreadable", 1, Integer::sum);
                }
            }
        }
        dropConflictingCopies();
        if (examples.stream().allMatch(Example::poor)) {
            throw new UnusableDataException("No recording has the labels that were asked for.");
        }
    }

    private record Read(List<Example> examples, @Nullable String fault) {
        static Read of(ExampleReader reader, LabelledRecording recording, Corpus corpus) {
            try {
                return new Read(reader.read(recording, corpus.source().name()), null);
            } catch (UnreadableAudioException e) {
                return new Read(List.of(), "Left out " + recording.audio().getFileName() + ": " + e.getMessage());
            }
        }
    }

    /** Copies that agree stay, since they tie their patients together in the split. */
    private void dropConflictingCopies() {
        Map<String, List<Example>> copies =
                examples.stream().collect(groupingBy(Example::fingerprint, LinkedHashMap::new, Collectors.toList()));
        examples.clear();
        for (List<Example> same : copies.values()) {
            if (same.stream().map(Example::labelKey).distinct().count() == 1) {
                examples.addAll(same);
            } else {
                leftOut.merge("identical audio with conflicting labels", same.size(), Integer::sum);
            }
        }
    }
}
