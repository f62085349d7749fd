package org.auscult.clinic.question;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import org.auscult.clinic.recording.Recording;
import org.auscult.clinic.recording.RecordingFiled;
import org.auscult.clinic.recording.RecordingTransferred;
import org.auscult.clinic.recording.RecordingVoided;

/** A corrected position or patient voids a recording and files its audio again. The questions and their answers go with the audio. */
@ApplicationScoped
public class QuestionForwarding {

    @Inject
    private QuestionRepository repository;

    void forward(@Observes RecordingFiled event) {
        Recording filed = event.recording();
        if (!filed.isResearch()) {
            repository.aboutVoidedCopiesOf(filed).forEach(question -> question.moveTo(filed));
        }
    }

    /** A question about the whole exam stays for as long as the exam has a recording. */
    void keepInExam(@Observes RecordingVoided event) {
        repository.about(event.recording()).stream()
                .filter(Question::isWholeExam)
                .forEach(question -> repository
                        .recordingsOf(event.recording().getExam().getId())
                        .stream()
                        .findFirst()
                        .ifPresent(question::moveTo));
    }

    void transfer(@Observes RecordingTransferred event) {
        repository.about(event.misfiled()).forEach(question -> question.transferTo(event.refiled()));
    }
}
