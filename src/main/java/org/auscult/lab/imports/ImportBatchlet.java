package org.auscult.lab.imports;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.auscult.base.RefusedException;
import org.auscult.base.Sha256;
import org.auscult.clinic.recording.CaptureSource;
import org.auscult.clinic.recording.CheckedAudio;
import org.auscult.corpus.Corpus;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Origins;
import org.auscult.corpus.UnreadableCorpusException;
import org.auscult.corpus.audit.Inspection;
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

    @Override
    protected void work(Lease lease) throws IOException {
        DatasetImport work = store.held(lease);
        try (var workspace = new ImportWorkspace()) {
            try {
                if (work.getState() == ImportState.READING) {
                    preview(lease, workspace);
                } else {
                    file(lease, work, workspace);
                }
            } catch (UnreadableCorpusException e) {
                store.end(lease, ImportState.REFUSED, workspace.asSent(String.valueOf(e.getMessage())));
            }
        }
    }

    private void preview(Lease lease, ImportWorkspace workspace) throws IOException, UnreadableCorpusException {
        Corpus read = workspace.read(files, lease.work());
        var corpus = new Corpus(
                read.layout(),
                read.source(),
                read.recordings(),
                read.warnings().stream().map(workspace::asSent).toList());
        List<String> contents = new ArrayList<>();
        for (LabelledRecording recording : corpus.recordings()) {
            contents.add(LabelledJson.of(recording.at(Path.of(Sha256.of(recording.audio())))));
        }

        store.previewed(
                lease,
                Preview.of(corpus, Inspection.of(corpus, false)),
                Sha256.of(contents.stream().sorted().collect(joining("\n"))),
                Origins.likelyKindOf(corpus.recordings()));
    }

    private void file(Lease lease, DatasetImport work, ImportWorkspace workspace)
            throws IOException, UnreadableCorpusException {

        for (LabelledRecording recording : workspace.read(files, lease.work()).recordings()) {
            LabelledRecording sent = workspace.asSent(recording);
            if (store.has(lease, sent)) {
                continue;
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
        store.end(lease, ImportState.DONE, null);
    }
}
