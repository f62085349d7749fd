package org.auscult.clinic.analysis;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Duration;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.auscult.base.Outage;
import org.auscult.clinic.recording.AudioStore;
import org.auscult.clinic.recording.Recording;
import org.auscult.clinic.recording.RecordingFiled;
import org.auscult.clinic.recording.ScratchFile;
import org.auscult.learn.analysis.Analyzer;
import org.auscult.learn.model.Ensemble;
import org.auscult.registry.ActiveModels;
import org.auscult.sound.ChestSite;
import org.auscult.sound.UnreadableAudioException;

/**
 * An analysis holds its row's lock from start to end. Other nodes skip the row, and if this one dies, the lock goes
 * with its connection and the row is still pending.
 */
@Stateless
@PermitAll
public class AnalysisQueue {

    private static final Logger LOG = Logger.getLogger(AnalysisQueue.class.getName());

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private ActiveModels models;

    @Inject
    private AudioStore audioStore;

    @Inject
    private Event<AnalysisRequested> requested;

    @Inject
    private Event<AnalysisEnded> ended;

    @Inject
    private Attempts attempts;

    public void add(@Observes RecordingFiled filed) {
        entities.persist(new RecordingAnalysis(filed.recording()));
        requested.fire(new AnalysisRequested());
    }

    /** The clinic's own recordings go before imported ones. Returns false when nothing was waiting. */
    @TransactionAttribute(TransactionAttributeType.REQUIRES_NEW)
    public boolean runNext() {
        Object id = entities.createNativeQuery("""
                        select id from recording_analysis where state = 'PENDING'
                        order by research, requested_at limit 1 for update skip locked
                        """).getSingleResultOrNull();
        if (id == null) {
            return false;
        }
        RecordingAnalysis analysis = entities.find(RecordingAnalysis.class, id);
        long start = System.nanoTime();
        if (attempts.begin(analysis.getId())) {
            run(analysis);
        } else {
            LOG.severe(() -> "Gave up recording " + analysis.getRecording().getId()
                    + ": the portal keeps ending during its analysis");
            analysis.fail();
        }
        attempts.end(analysis.getId());
        ended.fire(new AnalysisEnded(analysis.getState(), Duration.ofNanos(System.nanoTime() - start)));
        return true;
    }

    private void run(RecordingAnalysis analysis) {
        Recording recording = analysis.getRecording();
        // A fault of the database or the disk is not this recording's: it escapes, and the row stays pending.
        try (ScratchFile file = audioStore.fileOf(recording)) {
            try {
                analysis.complete(Analyzer.analyze(file.path(), recording.getFileName(), modelsFor(recording)));
            } catch (UnreadableAudioException | RuntimeException | OutOfMemoryError e) {
                Outage.rethrow(e);
                LOG.log(Level.SEVERE, e, () -> "Could not analyse recording " + recording.getId());
                analysis.fail();
            }
        }
    }

    /** The cough model has heard only coughs, so its view of breath or speech would mean nothing. */
    private List<Ensemble> modelsFor(Recording recording) {
        ChestSite site = recording.getKnownSite();
        return site == ChestSite.BREATH || site == ChestSite.SPEECH ? List.of() : models.forKind(recording.getKind());
    }
}
