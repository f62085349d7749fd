package org.auscult.annotation;

import java.io.Serializable;
import java.util.UUID;
import org.auscult.clinic.patient.Sex;
import org.auscult.clinic.question.Redaction;
import org.auscult.clinic.recording.AgeAndSex;
import org.auscult.clinic.recording.Recording;
import org.auscult.sound.ChestSite;
import org.auscult.sound.SoundKind;
import org.jspecify.annotations.Nullable;

/**
 * All that specialists and campaigns are told about a recording: no name, record number, file name or date.
 *
 * @param age in years
 */
public record RecordingFacts(
        UUID id,
        SoundKind kind,
        @Nullable ChestSite site,
        @Nullable Double age,
        Sex sex,
        String device,
        double seconds) implements Serializable {
    static RecordingFacts of(Recording recording) {
        AgeAndSex person = recording.demographics();
        return new RecordingFacts(
                recording.getId(),
                recording.getKind(),
                recording.getKnownSite(),
                person.age(),
                person.sex(),
                Redaction.of(recording.getDevice(), recording),
                recording.getSeconds());
    }
}
