package org.auscult.clinic.review;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import org.auscult.clinic.recording.Recording;
import org.auscult.clinic.recording.RecordingFiled;

/** A corrected position voids a recording and files its audio again. The physician's findings go with the audio. */
@ApplicationScoped
public class FindingForwarding {

    @Inject
    private ReviewRepository repository;

    void forward(@Observes RecordingFiled event) {
        Recording filed = event.recording();
        if (!filed.isResearch()) {
            repository
                    .of(filed.getExam())
                    .ifPresent(
                            review -> repository.voidedCopiesOf(filed).forEach(voided -> review.follow(voided, filed)));
        }
    }
}
