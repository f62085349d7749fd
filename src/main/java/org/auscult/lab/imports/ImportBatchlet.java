package org.auscult.lab.imports;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import jakarta.batch.api.AbstractBatchlet;
import jakarta.batch.api.BatchProperty;
import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.auscult.base.Outage;
import org.auscult.base.RefusedException;
import org.auscult.base.Sha256;
import org.auscult.clinic.analysis.Attempts;
import org.auscult.clinic.recording.CaptureSource;
import org.auscult.clinic.recording.CheckedAudio;
import org.auscult.corpus.Corpus;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Origins;
import org.auscult.corpus.UnreadableCorpusException;
import org.auscult.corpus.audit.Inspection;
import org.auscult.sound.ChestSite;

/** Makes an import's preview or, once that is accepted, files the recordings that are not filed yet. */
@Named
@Dependent
public class ImportBatchlet extends AbstractBatchlet {
    private static final Logger LOG = Logger.getLogger(ImportBatchlet.class.getName());

    @Inject
    @BatchProperty
    private String importId;

    @Inject
    private ImportStore store;

    @Inject
    private UploadedFiles files;

    @Inject
    private ImportJobs jobs;

    @Inject
    private Attempts attempts;

    @Override
    public String process() {
        UUID id = UUID.fromString(importId);
        try {
            if (attempts.begin(id)) {
                work(store.get(id));
            } else {
                store.end(
                        id,
                        ImportState.INTERRUPTED,
                        "The portal ended three times during this import. A file in it may be the cause.");
            }
            attempts.end(id);
        } catch (IOException | RuntimeException | Error e) {
            LOG.log(Level.SEVERE, e, () -> "Import " + id + " was interrupted");
            // A sweep goes on with it when the database is back. A full disk may be this import's doing, so a person
            // decides.
            if (!Outage.DATABASE_AWAY.explains(e)) {
                store.end(id, ImportState.INTERRUPTED, causeOf(e));
                attempts.end(id);
            }
        } finally {
            jobs.ended(id);
        }
        return "ENDED";
    }

    private static String causeOf(Throwable failure) {
        if (Outage.DISK_FULL.explains(failure)) {
            return "The server's disk is full. The import can go on when there is room.";
        }
        return failure instanceof IOException
                ? "The server could not read or write a file: " + failure.getMessage()
                : "The import met a fault, and the server's log has the cause.";
    }

    private void work(DatasetImport work) throws IOException {
        try (var workspace = new ImportWorkspace()) {
            try {
                switch (work.getState()) {
                    case READING -> preview(work.getId(), workspace);
                    case IMPORTING -> file(work, workspace);
                    default -> {} // Another node was quicker.
                }
            } catch (UnreadableCorpusException e) {
                store.end(work.getId(), ImportState.REFUSED, workspace.asSent(String.valueOf(e.getMessage())));
            }
        }
    }

    private void preview(UUID id, ImportWorkspace workspace) throws IOException, UnreadableCorpusException {
        Corpus read = workspace.read(files, id);
        var corpus = new Corpus(
                read.layout(),
                read.source(),
                read.recordings(),
                read.warnings().stream().map(workspace::asSent).toList());
        List<String> contents = new ArrayList<>();
        for (LabelledRecording recording : corpus.recordings()) {
            contents.add(LabelledJson.of(recording.at(Path.of(Sha256.of(recording.audio())))));
        }
        LabelledRecording telling = corpus.recordings().stream()
                .filter(recording -> recording.site() == null)
                .findFirst()
                .orElse(corpus.recordings().getFirst());
        store.previewed(
                id,
                Preview.of(corpus, Inspection.of(corpus, false)),
                Sha256.of(contents.stream().sorted().collect(joining("\n"))),
                Origins.likelyKindOf(telling));
    }

    private void file(DatasetImport work, ImportWorkspace workspace) throws IOException, UnreadableCorpusException {
        UUID id = work.getId();
        for (LabelledRecording recording : workspace.read(files, id).recordings()) {
            LabelledRecording sent = workspace.asSent(recording);
            if (store.has(id, sent)) {
                continue;
            }
            ChestSite site = recording.site();
            var source = new CaptureSource(
                    site == null ? requireNonNull(work.getKind()) : site.kind(), site, recording.device());
            try {
                store.file(
                        id,
                        sent,
                        CheckedAudio.of(recording.audio(), sent.audio().toString(), source),
                        recording.audio());
            } catch (RefusedException e) {
                store.refuse(id, sent, workspace.asSent(e.getMessage()));
            }
        }
        store.end(id, ImportState.DONE, null);
    }
}
