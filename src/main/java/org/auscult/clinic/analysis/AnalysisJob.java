package org.auscult.clinic.analysis;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.logging.Logger;
import org.auscult.clinic.recording.AudioRepository;
import org.auscult.clinic.recording.JustDecoded;
import org.auscult.clinic.recording.Recording;
import org.auscult.clinic.recording.ScratchFile;
import org.auscult.jobs.Job;
import org.auscult.jobs.Lease;
import org.auscult.jobs.Leases;
import org.auscult.learn.analysis.Analysis;
import org.auscult.learn.analysis.Analyzer;
import org.auscult.learn.model.Ensemble;
import org.auscult.registry.ActiveModels;
import org.auscult.registry.ModelStore;
import org.auscult.sound.ChestSite;
import org.auscult.sound.decode.UnreadableAudioException;

/** Runs the active models on pending recordings. It has two queues, so that a patient's short recording never waits for long work. */
abstract class AnalysisJob implements Job {

    private static final Logger LOG = Logger.getLogger(AnalysisJob.class.getName());
    private static final double LONGEST_SHORT_SECONDS = 120;

    /** The clinic's own short recordings. */
    @ApplicationScoped
    static class Quick extends AnalysisJob {
        @Override
        public List<UUID> waiting(int most) {
            return repository.pendingUpTo(LONGEST_SHORT_SECONDS, most);
        }
    }

    /** The clinic's long recordings, and after them all imported ones. */
    @ApplicationScoped
    static class Bulk extends AnalysisJob {
        @Override
        public List<UUID> waiting(int most) {
            return repository.pendingBeyond(LONGEST_SHORT_SECONDS, most);
        }
    }

    @Inject
    AnalysisRepository repository;

    @Inject
    private AudioRepository audio;

    @Inject
    private ActiveModels models;

    @Inject
    private ModelStore modelStore;

    @Inject
    private Leases leases;

    @Inject
    private Event<AnalysisEnded> ended;

    @Override
    public String name() {
        return "analysis";
    }

    @Override
    public void run(Lease lease) throws UnreadableAudioException {
        Recording recording = repository.recordingOf(lease.work());
        try (ScratchFile file = audio.fileOf(recording)) {
            Analysis result = Analyzer.analyze(
                    JustDecoded.of(recording.getSha256(), file.path()),
                    recording.getFileName(),
                    recording.getKind(),
                    modelsFor(recording));
            leases.finish(lease, () -> end(lease, analysis -> analysis.complete(result, modelStore.policy())));
        }
    }

    @Override
    public void fail(Lease lease, String cause) {
        end(lease, analysis -> {
            LOG.warning(() ->
                    "Could not analyse recording " + analysis.getRecording().getId() + ". " + cause);
            analysis.fail(cause);
        });
    }

    /** The patient may have been erased meanwhile. */
    private void end(Lease lease, Consumer<StoredAnalysis> outcome) {
        repository.lockPending(lease.work()).ifPresent(analysis -> {
            outcome.accept(analysis);
            ended.fire(new AnalysisEnded(analysis.getState(), lease.age()));
        });
    }

    /** The cough model was trained on coughs only, so its result for breath or speech would mean nothing. */
    private List<Ensemble> modelsFor(Recording recording) {
        ChestSite site = recording.getKnownSite();
        return site == ChestSite.BREATH || site == ChestSite.SPEECH ? List.of() : models.forKind(recording.getKind());
    }
}
