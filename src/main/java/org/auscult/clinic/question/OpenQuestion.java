package org.auscult.clinic.question;

import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.auscult.base.Times;
import org.auscult.clinic.exam.Presentation;
import org.auscult.clinic.patient.PatientDetails;
import org.auscult.clinic.patient.Sex;
import org.auscult.clinic.recording.Recording;
import org.auscult.label.Terms;
import org.auscult.sound.ChestSite;

/**
 * A question as a specialist sees it: with the patient's age and sex, but no name, record number or birth date.
 *
 * @param recordings all that it is about, in the order of positions
 */
public record OpenQuestion(
        UUID id,
        String text,
        String askedBy,
        Instant askedAt,
        UUID recordingId,
        ChestSite site,
        String age,
        Sex sex,
        String device,
        String tag,
        Presentation presentation,
        boolean wholeExam,
        List<Take> recordings)
        implements Serializable {

    public record Take(UUID id, ChestSite site, String tag) implements Serializable {
        static Take of(Recording recording) {
            return new Take(recording.getId(), recording.getSite(), Redaction.of(recording.getTag(), recording));
        }
    }

    public String titleOf(Take take) {
        return Terms.site(take, recordings, Take::site, Take::tag);
    }

    static OpenQuestion of(Question question, List<Recording> recordings) {
        Recording recording = question.getRecording();
        PatientDetails patient = recording.getExam().getPatient().getDetails();
        Presentation noted = recording.getExam().getPresentation();
        return new OpenQuestion(
                question.getId(),
                question.getMaskedText(),
                question.getAskedBy().getFullName(),
                question.getAskedAt(),
                recording.getId(),
                recording.getSite(),
                patient.ageOn(Times.dayOf(recording.getRecordedAt())),
                patient.sex(),
                Redaction.of(recording.getDevice(), recording),
                Redaction.of(recording.getTag(), recording),
                noted.reworded(text -> Redaction.of(text, recording)),
                question.isWholeExam(),
                recordings.stream().map(Take::of).toList());
    }
}
