package org.auscult.lab.imports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.auscult.clinic.recording.DecodingQueue;
import org.auscult.corpus.Corpus;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.UnreadableCorpusException;
import org.auscult.jobs.Lease;
import org.auscult.sound.Decoder;
import org.auscult.sound.Preprocessing;
import org.auscult.sound.UnreadableAudioException;

/** Takes erased patients' audio and labels out of the files that were sent for an import. */
@ApplicationScoped
class ErasureScreening {

    private static final int CHECKING_RATE = 1000;

    @Inject
    private ImportStore store;

    @Inject
    private UploadedFiles files;

    @Inject
    private ErasedPatientRepository erased;

    /**
     * Reads the import's files, and replaces them if they hold an erased patient. Returns what is left.
     *
     * @param bySound whether to decode each file, which finds a patient's sound under another id too
     */
    Corpus screen(Lease lease, ImportWorkspace workspace, boolean bySound)
            throws IOException, UnreadableCorpusException {
        int uploads = store.held(lease).getUploads();
        Corpus corpus = workspace.read(files, lease.work());
        Set<String> subjects = erased.bySubject().keySet();
        List<LabelledRecording> kept = corpus.recordings().stream()
                .filter(one -> !subjects.contains(one.subject().id()))
                .filter(one -> !(bySound && erased.hadSound(one.subject().id(), () -> fingerprintOf(one.audio()))))
                .toList();
        int leftOut = corpus.recordings().size() - kept.size();
        if (leftOut == 0) {
            return corpus;
        }
        if (kept.isEmpty()) {
            store.replaceFiles(lease, uploads, leftOut, null);
            throw new UnreadableCorpusException("All its recordings are of patients who have been erased.");
        }
        store.replaceFiles(lease, uploads, leftOut, workspace.pack(store.underAliases(kept)));
        return workspace.read(files, lease.work());
    }

    private static Optional<String> fingerprintOf(Path audio) {
        try {
            return Optional.of(DecodingQueue.run(
                            audio, () -> Decoder.decodeWithFingerprint(audio, CHECKING_RATE, Preprocessing.NONE))
                    .fingerprint());
        } catch (UnreadableAudioException e) {
            return Optional.empty();
        }
    }
}
