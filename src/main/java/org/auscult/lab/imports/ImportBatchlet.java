package org.auscult.lab.imports;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import org.auscult.base.RefusedException;
import org.auscult.clinic.recording.CaptureSource;
import org.auscult.clinic.recording.CheckedAudio;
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

    @Override
    protected void work(Lease lease) throws IOException {
        DatasetImport work = store.held(lease);
        try (var workspace = new ImportWorkspace()) {
            try {
                if (work.getState() == ImportState.READING) {
                    store.previewed(lease, workspace.summarise(screening.screen(lease, workspace, false)));
                } else {
                    file(lease, work, workspace);
                }
            } catch (UnreadableCorpusException e) {
                store.end(lease, ImportState.REFUSED, workspace.asSent(String.valueOf(e.getMessage())));
            }
        }
    }

    private void file(Lease lease, DatasetImport work, ImportWorkspace workspace)
            throws IOException, UnreadableCorpusException {

        int leftOut = 0;
        for (LabelledRecording recording : workspace.read(files, lease.work()).recordings()) {
            LabelledRecording sent = workspace.asSent(recording);
            if (store.has(lease, sent)) {
                continue;
            }
            ChestSite site = recording.site();
            var source = new CaptureSource(
                    site == null ? requireNonNull(work.getKind()) : site.kind(), site, recording.device());
            boolean stored;
            try {
                stored = store.file(
                        lease,
                        sent,
                        CheckedAudio.of(recording.audio(), sent.audio().toString(), source),
                        recording.audio());
            } catch (RefusedException e) {
                stored = store.refuse(lease, sent, workspace.asSent(e.getMessage()));
            }
            leftOut += stored ? 0 : 1;
        }
        store.done(lease, leftOut);
    }
}
