package org.auscult.lab.imports;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.auscult.base.Sha256;
import org.auscult.clinic.recording.CaptureSource;
import org.auscult.clinic.recording.CheckedAudio;
import org.auscult.corpus.Corpus;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.UnreadableCorpusException;
import org.auscult.corpus.layout.Origins;
import org.auscult.jobs.Lease;
import org.auscult.sound.Quality;
import org.auscult.sound.SoundKind;
import org.auscult.sound.decode.UnreadableAudioException;

/** Takes erased patients' audio and labels out of the files that were sent for an import. */
@ApplicationScoped
class ErasureScreening {

    @Inject
    private ImportStore store;

    @Inject
    private UploadedFiles files;

    @Inject
    private ErasedPatientRepository erased;

    /** Reads the import's files, and replaces them if they hold an erased patient. Returns what is left. */
    Corpus screen(Lease lease, ImportWorkspace workspace) throws IOException, UnreadableCorpusException {
        DatasetImport work = store.held(lease);
        int uploads = work.getUploads();
        Corpus corpus = workspace.read(files, work);
        List<LabelledRecording> kept = new ArrayList<>(corpus.recordings());
        Set<String> hashes = erased.hashes();
        if (!hashes.isEmpty()) {
            Set<Path> gone = new HashSet<>();
            kept.stream()
                    .collect(groupingBy(one -> one.subject().id(), mapping(LabelledRecording::audio, toList())))
                    .forEach((subject, audio) -> gone.addAll(erasedAmong(subject, audio, hashes)));
            kept.removeIf(one -> gone.contains(one.audio()));
        }
        int leftOut = corpus.recordings().size() - kept.size();
        if (leftOut == 0) {
            return corpus;
        }
        if (kept.isEmpty()) {
            store.replaceFiles(lease, uploads, leftOut, null);
            workspace.forgetTables();
            throw new UnreadableCorpusException("All its recordings are of patients who have been erased.");
        }
        store.replaceFiles(lease, uploads, leftOut, workspace.pack(store.underAliases(kept)));
        return workspace.read(files, store.held(lease));
    }

    /**
     * One erased sound shows who a table's subject is, so all their files go. A published dataset keeps its sound, also if one
     * of its files was once filed under a patient.
     */
    private List<Path> erasedAmong(String subject, List<Path> audio, Set<String> hashes) {
        if (Origins.isPublished(Origins.of(subject))) {
            return List.of();
        }
        if (hashes.contains(Sha256.of(subject))) {
            return audio;
        }
        Map<Path, String> sounds = new HashMap<>();
        audio.forEach(file -> fingerprintOf(file).ifPresent(sound -> sounds.put(file, sound)));
        List<Path> known = sounds.entrySet().stream()
                .filter(sound -> hashes.contains(Sha256.of(sound.getValue())))
                .map(Map.Entry::getKey)
                .toList();
        if (known.isEmpty() || !Origins.of(subject).equals(Origins.TABLE)) {
            return known;
        }
        store.noteErased(sounds.values());
        return audio;
    }

    /** Empty for silence too, which is the same for everyone. */
    private static Optional<String> fingerprintOf(Path audio) {
        try {
            var source = new CaptureSource(SoundKind.LUNG, null, CaptureSource.UNKNOWN_DEVICE);
            return Optional.of(ImportedAudio.of(audio, source))
                    .filter(checked -> checked.quality() != Quality.SILENT)
                    .map(CheckedAudio::fingerprint);
        } catch (UnreadableAudioException unreadable) {
            return Optional.empty();
        }
    }
}
