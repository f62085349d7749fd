package org.auscult.lab.dataset;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import org.auscult.clinic.recording.AudioRepository;
import org.auscult.clinic.recording.StoredAudio;
import org.auscult.corpus.Corpus;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.layout.Origins;

/**
 * A version's recordings as files. Those that were voided, or lost their report or their patient's consent, are
 * withheld. It checks no roles and needs no transaction: only services and batch jobs may use it.
 */
@ApplicationScoped
public class DatasetFiles {

    public record Member(int number, UUID recordingId, LabelledRecording labelled, String sha256, long bytes) {

        String stem() {
            return String.format(Locale.ROOT, "r%06d", number);
        }
    }

    @Inject
    private DatasetContentRepository content;

    @Inject
    private AudioRepository originals;

    /**
     * Writes the audio into the folder, and returns one corpus for each source. Labels are mapped, every recording has a
     * side, and a subject has the same id in every version.
     */
    public List<Corpus> corporaOf(UUID versionId, Path folder) {
        Map<String, List<LabelledRecording>> byOrigin = new TreeMap<>();
        try {
            Files.createDirectories(folder);
            for (Member member : usable(versionId)) {
                Path file = folder.resolve(member.stem());
                try (OutputStream out = Files.newOutputStream(file)) {
                    copy(member, out);
                }
                LabelledRecording recording = member.labelled().at(file);
                byOrigin.computeIfAbsent(Origins.of(recording.subject().id()), origin -> new ArrayList<>())
                        .add(recording);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Could not write the dataset's audio", e);
        }
        return byOrigin.entrySet().stream()
                .map(origin ->
                        new Corpus(origin.getKey(), Origins.sourceOf(origin.getKey()), origin.getValue(), List.of()))
                .toList();
    }

    /** What {@link #corporaOf} wrote, without the recordings that have been withheld since. */
    public List<Corpus> stillUsable(UUID versionId, List<Corpus> written) {
        Set<Integer> numbers = usable(versionId).stream().map(Member::number).collect(Collectors.toSet());
        return written.stream()
                .map(corpus -> corpus.with(corpus.recordings().stream()
                        .filter(one -> numbers.contains(numberOf(one)))
                        .toList()))
                .filter(corpus -> !corpus.recordings().isEmpty())
                .toList();
    }

    /** The subject ids of the patients who do not consent now, or were erased. */
    public List<String> withdrawnSubjects() {
        return content.withdrawnPatients().stream()
                .map(id -> Origins.opaqueId(Origins.CLINIC, id))
                .toList();
    }

    /** The number in its version of a recording that {@link #corporaOf} wrote. */
    public static int numberOf(LabelledRecording written) {
        return Integer.parseInt(String.valueOf(written.audio().getFileName()).substring(1));
    }

    public List<Member> usable(UUID versionId) {
        return content.usableMembersOf(versionId);
    }

    void copy(Member member, OutputStream out) throws IOException {
        originals.copy(new StoredAudio(member.sha256(), member.bytes()), 0, member.bytes(), out);
    }
}
