package org.auscult.clinic.question;

import java.io.Serializable;
import java.time.Instant;
import java.util.UUID;
import org.auscult.base.Times;
import org.auscult.clinic.exam.Presentation;
import org.auscult.clinic.patient.PatientDetails;
import org.auscult.clinic.patient.Sex;
import org.auscult.clinic.recording.Recording;
import org.auscult.sound.ChestSite;

/** A question as a specialist sees it: with the patient's age and sex, but no name or record number. */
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
        Presentation presentation)
        implements Serializable {

    static OpenQuestion of(Question question) {
        Recording recording = question.getRecording();
        PatientDetails patient = recording.getExam().getPatient().getDetails();
        Presentation noted = recording.getExam().getPresentation();
        return new OpenQuestion(
                question.getId(),
                Redaction.of(question.getText(), recording),
                question.getAskedBy().getFullName(),
                question.getAskedAt(),
                recording.getId(),
                recording.getSite(),
                patient.ageOn(Times.dayOf(recording.getRecordedAt())),
                patient.sex(),
                Redaction.of(recording.getDevice(), recording),
                Redaction.of(recording.getTag(), recording),
                new Presentation(
                        Redaction.of(noted.complaint(), recording),
                        Redaction.of(noted.duration(), recording),
                        noted.vitalSigns()));
    }
}
