package org.auscult.clinic.question;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import org.auscult.clinic.recording.Recording;
import org.auscult.clinic.recording.RecordingFiled;

/** A corrected position voids a recording and files its audio again. The questions and their answers go with the audio. */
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
}
