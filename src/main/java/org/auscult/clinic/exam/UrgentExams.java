package org.auscult.clinic.exam;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import org.auscult.clinic.patient.PatientSaved;
import org.auscult.jobs.PeriodicTask;

/** Announces an urgent exam, and again while nobody claims it. */
@ApplicationScoped
public class UrgentExams implements PeriodicTask {

    @Inject
    private ExamRepository repository;

    @Inject
    private Clock clock;

    @Inject
    private Event<Notice> notices;

    /** For a locked exam, after a change to its hand-over or its presentation. */
    public void announce(Exam exam) {
        exam.getHandOver()
                .announce(exam.isUrgent(), clock.instant())
                .ifPresent(event -> notices.fire(new Notice(event, exam)));
    }

    /** A corrected birth date changes what is dangerous. */
    void followAge(@Observes PatientSaved saved) {
        repository.lockOpenOf(saved.patient()).forEach(this::judgeAndAnnounce);
    }

    @Override
    public Duration interval() {
        return Duration.ofSeconds(10);
    }

    @Override
    @Transactional
    public void run() {
        repository.lockUrgentOrUnjudged().forEach(this::judgeAndAnnounce);
    }

    private void judgeAndAnnounce(Exam exam) {
        exam.judge();
        announce(exam);
    }
}
