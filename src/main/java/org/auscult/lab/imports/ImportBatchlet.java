package org.auscult.lab.imports;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import org.auscult.base.RefusedException;
import org.auscult.clinic.recording.CaptureSource;
import org.auscult.clinic.recording.CheckedAudio;
import org.auscult.corpus.Corpus;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.UnreadableCorpusException;
import org.auscult.jobs.Lease;
import org.auscult.jobs.LeasedStep;
import org.auscult.sound.ChestSite;

/** Makes an import's preview or, once that is accepted, files the recordings that are not filed yet. */
@Named
@Dependent
public class ImportBatchlet extends LeasedStep {

    @Inject
    private ImportStore store;

    @Inject
    private UploadedFiles files;

    @Inject
    private ErasureScreening screening;

    @Inject
    private ErasedPatientRepository erased;

    @Override
    protected void work(Lease lease) throws IOException {
        DatasetImport work = store.held(lease);
        try (var workspace = new ImportWorkspace()) {
            try {
                if (work.getState() == ImportState.READING) {
                    store.previewed(lease, workspace.summarise(screening.screen(lease, workspace)));
                } else {
                    fileAll(lease, workspace);
                }
            } catch (UnreadableCorpusException e) {
                store.end(lease, ImportState.REFUSED, workspace.asSent(String.valueOf(e.getMessage())));
            }
        }
    }

    /** An erasure on the way means another screening, and another pass over what is left. */
    private void fileAll(Lease lease, ImportWorkspace workspace) throws IOException, UnreadableCorpusException {
        do {
            DatasetImport work = store.held(lease);
            long erasures = erased.count();
            Corpus corpus;
            if (work.isScreenedFor(erasures)) {
                corpus = workspace.read(files, lease.work());
            } else {
                corpus = screening.screen(lease, workspace);
                store.screenedAtWork(lease, erasures, workspace.summarise(corpus));
            }
            for (LabelledRecording recording : corpus.recordings()) {
                if (erased.count() == erasures) {
                    file(lease, work, workspace, recording);
                }
            }
        } while (!store.endIfScreened(lease));
    }

    private void file(Lease lease, DatasetImport work, ImportWorkspace workspace, LabelledRecording recording) {
        LabelledRecording sent = workspace.asSent(recording);
        if (store.has(lease, sent)) {
            return;
        }
        ChestSite site = recording.site();
        var source = new CaptureSource(
                site == null ? requireNonNull(work.getKind()) : site.kind(), site, recording.device());
        try {
            store.file(
                    lease,
                    sent,
                    CheckedAudio.of(recording.audio(), sent.audio().toString(), source),
                    recording.audio());
        } catch (RefusedException e) {
            store.refuse(lease, sent, workspace.asSent(e.getMessage()));
        }
    }
}
