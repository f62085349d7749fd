package org.auscult.corpus.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.auscult.corpus.Corpus;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.UnreadableCorpusException;
import org.auscult.corpus.folder.FileNames;
import org.auscult.corpus.vocabulary.ClassNames;

/**
 * The five datasets of Wall et al., Sensors 2022, tables 2 to 4. The paper gives the size of each part but no list of
 * recordings, so the presets meet its proportions by fixed rules.
 */
public enum WallDataset {
    /** ICBHI in six classes. */
    D1,
    /** Coswara's heavy coughs. */
    D2,
    /** Coswara's counting at normal speed. */
    D3,
    /** Coswara's deep breathing. */
    D4,
    /** D1 and the COVID-19 recordings of D4. */
    D5;

    private static final Map<String, Double> ICBHI_TEST_SHARES = Map.of(
            "bronchiectasis", 2.0 / 16,
            "bronchiolitis", 6.0 / 13,
            "urti", 7.0 / 23,
            "healthy", 17.0 / 35,
            "pneumonia", 7.0 / 37,
            "copd", 145.0 / 793);
    private static final double COSWARA_TEST_SHARE = 0.2;

    /** This preset's recordings out of the given corpora, each with its side of a split by patient. */
    public List<Corpus> select(List<Corpus> corpora) throws UnreadableCorpusException {
        return switch (this) {
            case D1 -> List.of(icbhi(corpora));
            case D2 -> List.of(balanced(corpora, "cough-heavy"));
            case D3 -> List.of(balanced(corpora, "counting-normal"));
            case D4 -> List.of(balanced(corpora, "breathing-deep"));
            case D5 -> List.of(icbhi(corpora), positiveBreathing(corpora));
        };
    }

    private Corpus icbhi(List<Corpus> corpora) throws UnreadableCorpusException {
        Corpus icbhi = find(corpora, "icbhi", "ICBHI");
        List<LabelledRecording> selection = new ArrayList<>();
        for (var share : new TreeMap<>(ICBHI_TEST_SHARES).entrySet()) {
            selection.addAll(PatientQuota.split(ofClass(icbhi, share.getKey(), ""), share.getValue()));
        }
        return icbhi.with(selection);
    }

    private Corpus balanced(List<Corpus> corpora, String sound) throws UnreadableCorpusException {
        Corpus coswara = coswara(corpora);
        List<LabelledRecording> positive = ofClass(coswara, ClassNames.COVID, sound);
        List<LabelledRecording> negative = ofClass(coswara, ClassNames.NEGATIVE, sound);
        int each = Math.min(positive.size(), negative.size());
        return coswara.with(Stream.of(positive, negative)
                .flatMap(ofClass -> PatientQuota.split(ofClass.subList(0, each), COSWARA_TEST_SHARE).stream())
                .toList());
    }

    private Corpus positiveBreathing(List<Corpus> corpora) throws UnreadableCorpusException {
        Corpus coswara = coswara(corpora);
        return coswara.with(
                PatientQuota.split(ofClass(coswara, ClassNames.COVID, "breathing-deep"), COSWARA_TEST_SHARE));
    }

    /** In order of subject id. Coswara's ids are random, so the first of them are a fair sample of its dates. */
    private List<LabelledRecording> ofClass(Corpus corpus, String diagnosis, String sound)
            throws UnreadableCorpusException {
        List<LabelledRecording> recordings = corpus.recordings().stream()
                .filter(recording -> diagnosis.equals(recording.labels().diagnosis()))
                .filter(recording -> FileNames.key(recording.audio()).startsWith(sound))
                .sorted(Comparator.comparing(recording -> recording.subject().id()))
                .toList();
        if (recordings.isEmpty()) {
            throw new UnreadableCorpusException(this + " needs " + (diagnosis + " " + sound).strip()
                    + " recordings, and this copy of " + corpus.source().name() + " has none. Give the full set.");
        }
        return recordings;
    }

    private Corpus coswara(List<Corpus> corpora) throws UnreadableCorpusException {
        return find(corpora, "coswara", "Coswara");
    }

    private Corpus find(List<Corpus> corpora, String layout, String title) throws UnreadableCorpusException {
        List<Corpus> parts = corpora.stream()
                .filter(corpus -> corpus.layout().equals(layout))
                .toList();
        if (parts.isEmpty()) {
            throw new UnreadableCorpusException(
                    this + " needs the " + title + " dataset, which is in none of the given folders.");
        }
        return parts.getFirst()
                .with(parts.stream()
                        .flatMap(part -> part.recordings().stream())
                        .distinct()
                        .toList());
    }
}
