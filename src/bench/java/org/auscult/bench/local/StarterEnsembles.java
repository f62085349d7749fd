package org.auscult.bench.local;

import java.nio.file.Path;
import java.util.List;
import org.auscult.learn.analysis.Analysis;
import org.auscult.learn.analysis.Analyzer;
import org.auscult.learn.model.Ensemble;
import org.auscult.learn.model.StarterModels;
import org.auscult.sound.SoundKind;
import org.auscult.sound.decode.UnreadableAudioException;

/** The starter models of one kind of sound, loaded. */
record StarterEnsembles(List<Ensemble> models) implements AutoCloseable {

    static StarterEnsembles of(SoundKind kind) {
        return new StarterEnsembles(
                StarterModels.of(kind).stream().map(Ensemble::load).toList());
    }

    Analysis analyze(Path file) throws UnreadableAudioException {
        return Analyzer.analyze(file, file.toString(), models);
    }

    @Override
    public void close() {
        models.forEach(Ensemble::close);
    }
}
