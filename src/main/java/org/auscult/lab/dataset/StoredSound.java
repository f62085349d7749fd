package org.auscult.lab.dataset;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.auscult.base.Slugs;
import org.auscult.clinic.patient.Sex;
import org.auscult.clinic.recording.AgeAndSex;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Labels;
import org.auscult.corpus.Subject;
import org.auscult.corpus.audit.AudioFacts;
import org.auscult.corpus.layout.Origins;
import org.auscult.corpus.text.Words;
import org.auscult.sound.ChestSite;
import org.auscult.sound.Quality;
import org.jspecify.annotations.Nullable;

/** What a dataset may know of a recording. The patient's fields are null for an imported one, and the subject's otherwise. */
public record StoredSound(
        UUID id,
        String fingerprint,
        int rate,
        double seconds,
        Quality quality,
        @Nullable ChestSite site,
        String device,
        Instant recordedAt,
        @Nullable String importedName,
        @Nullable String subjectCode,
        @Nullable Double subjectAge,
        Sex sex,
        @Nullable UUID patientId,
        @Nullable LocalDate birthDate) {

    StoredSound withDevice(String masked) {
        return new StoredSound(
                id,
                fingerprint,
                rate,
                seconds,
                quality,
                site,
                masked,
                recordedAt,
                importedName,
                subjectCode,
                subjectAge,
                sex,
                patientId,
                birthDate);
    }

    /** With what the portal itself knows of it. */
    Candidate labelled(Labels labels) {
        String name =
                requireNonNullElse(importedName, "recording-" + id.toString().substring(0, 8));
        Subject subject = subject();
        return candidate(
                Origins.of(subject.id()), new LabelledRecording(Path.of(name), subject, labels, site, device, null));
    }

    /** Sources spell one device in several ways. */
    Candidate candidate(String origin, LabelledRecording told) {
        String slug = Words.slug(told.device());
        return new Candidate(
                id,
                origin,
                new LabelledRecording(
                        told.audio(),
                        told.subject(),
                        told.labels(),
                        told.site(),
                        slug.isEmpty() ? Candidate.UNKNOWN : slug,
                        told.side()),
                new AudioFacts(fingerprint, rate, seconds),
                false,
                null,
                quality == Quality.SILENT ? "Silent" : null);
    }

    private Subject subject() {
        String knownSex = sex == Sex.FEMALE || sex == Sex.MALE ? Slugs.of(sex) : null;
        if (subjectCode != null) {
            return new Subject(subjectCode, subjectAge, knownSex);
        }
        return new Subject(
                Origins.opaqueId(Origins.CLINIC, requireNonNull(patientId)),
                AgeAndSex.of(requireNonNull(birthDate), sex, recordedAt).age(),
                knownSex);
    }
}
