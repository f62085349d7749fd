package org.auscult.lab.imports;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.auscult.clinic.recording.CaptureSource;
import org.auscult.corpus.Corpus;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.UnreadableCorpusException;
import org.auscult.corpus.layout.Origins;
import org.auscult.jobs.Job;
import org.auscult.jobs.Lease;
import org.auscult.jobs.TwoThreads;
import org.auscult.sound.ChestSite;
import org.auscult.sound.decode.UnreadableAudioException;

/** Makes an import's preview or, once that is accepted, files the recordings that are not filed yet. */
@ApplicationScoped
class ImportJob implements Job {

    private static final int MOST_FILES_AT_ONCE = 16;
    private static final long MOST_BYTES_AT_ONCE = 32 << 20;

    @Inject
    private TwoThreads threads;

    @Inject
    private ImportStore store;

    @Inject
    private UploadedFiles files;

    @Inject
    private ErasureScreening screening;

    @Inject
    private ErasedPatientRepository erased;

    @Override
    public String name() {
        return "import";
    }

    @Override
    public List<UUID> waiting(int most) {
        return store.working(most);
    }

    @Override
    public void run(Lease lease) throws IOException {
        DatasetImport work = store.held(lease);
        try (var workspace = new ImportWorkspace()) {
            try {
                if (work.getState() == ImportState.READING) {
                    Corpus corpus = screening.screen(lease, workspace);
                    store.previewed(
                            lease,
                            workspace.summarise(corpus),
                            Origins.isPublished(corpus.layout()) ? List.of() : workspace.headers());
                } else {
                    fileAll(lease, workspace);
                }
            } catch (UnreadableCorpusException e) {
                String cause = workspace.asSent(String.valueOf(e.getMessage()));
                List<String> headers = work.getState() == ImportState.READING ? workspace.headers() : List.of();
                if (headers.isEmpty()) {
                    store.end(lease, ImportState.REFUSED, cause);
                } else {
                    store.refuseForNow(lease, cause, headers);
                }
            }
        }
    }

    @Override
    public void fail(Lease lease, String cause) {
        store.interrupt(lease, cause);
    }

    /** So that a preview need not wait for a large import. */
    @Override
    public int threads() {
        return 4;
    }

    @Override
    public boolean canFillDisk() {
        return true;
    }

    /** An erasure on the way means another screening, and another pass over what is left. */
    private void fileAll(Lease lease, ImportWorkspace workspace) throws IOException, UnreadableCorpusException {
        do {
            DatasetImport work = store.held(lease);
            long erasures = erased.count();
            Corpus corpus;
            if (work.isScreenedFor(erasures)) {
                corpus = workspace.read(files, work);
            } else {
                corpus = screening.screen(lease, workspace);
                store.screenedAtWork(lease, erasures, workspace.summarise(corpus));
            }
            Set<String> dealtWith = store.dealtWith(lease);
            List<LabelledRecording> left = corpus.recordings().stream()
                    .filter(recording -> !dealtWith.contains(
                            workspace.asSent(recording).audio().toString()))
                    .toList();
            for (List<LabelledRecording> group : Lists.partition(left, filesAtOnce(left))) {
                if (!store.file(lease, threads.map(group, recording -> read(recording, work, workspace)))) {
                    break;
                }
            }
        } while (!store.endIfScreened(lease));
    }

    /** A transaction costs as much as decoding a short file, and one of many long files would hold off an erasure. */
    private static int filesAtOnce(List<LabelledRecording> recordings) {
        long largest = recordings.stream()
                .mapToLong(one -> one.audio().toFile().length())
                .reduce(1, Math::max);
        return Math.clamp(MOST_BYTES_AT_ONCE / largest, 1, MOST_FILES_AT_ONCE);
    }

    private static ReadFile read(LabelledRecording recording, DatasetImport work, ImportWorkspace workspace) {
        LabelledRecording sent = workspace.asSent(recording);
        ChestSite site = recording.site();
        var source = new CaptureSource(
                site == null ? requireNonNull(work.getKind()) : site.kind(), site, recording.device());
        try {
            return new ReadFile.Audible(sent, ImportedAudio.of(recording.audio(), source), recording.audio());
        } catch (UnreadableAudioException e) {
            return new ReadFile.Refused(sent, workspace.asSent(String.valueOf(e.getMessage())));
        }
    }
}
