package org.auscult.lab.retraining;

import static org.auscult.lab.dataset.DatasetVersion.NO_FINDING;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.auscult.corpus.Corpus;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Labels;
import org.auscult.label.ClassMapping;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Target;
import org.auscult.learn.model.ModelBundle;

/** Reads a dataset's labels as a model names them, so that its networks can keep their last layer. */
record ModelClasses(Classes classes, Map<String, String> merged) {

    static ModelClasses of(ModelBundle bundle) {
        return new ModelClasses(
                bundle.model().design().classes(),
                bundle.card().data().selection().renamed());
    }

    boolean areFindings() {
        return classes.target().sharesLabelsWith(Target.FINDINGS);
    }

    /** What the model tells apart. With findings, having none is a class too. */
    List<String> names() {
        return areFindings()
                ? Stream.concat(classes.names().stream(), Stream.of(NO_FINDING)).toList()
                : classes.names();
    }

    /** Empty for a recording that teaches no class. */
    Set<String> of(Labels labels) {
        if (labels.poorQuality()) {
            return Set.of();
        }
        if (areFindings()) {
            Set<String> findings = labels.findings();
            return findings == null ? Set.of() : findings.isEmpty() ? Set.of(NO_FINDING) : findings;
        }
        return labels.diagnosis() == null ? Set.of() : Set.of(nameOf(labels.diagnosis()));
    }

    Corpus renamedIn(Corpus corpus) {
        return corpus.with(corpus.recordings().stream().map(this::renamedIn).toList());
    }

    private LabelledRecording renamedIn(LabelledRecording recording) {
        String diagnosis = recording.labels().diagnosis();
        return diagnosis == null || areFindings()
                ? recording
                : recording.with(recording.labels().withDiagnosis(nameOf(diagnosis)));
    }

    private String nameOf(String label) {
        return classes.names().contains(label) ? label : new ClassMapping(classes.meanings(), merged).classOf(label);
    }
}
