package org.auscult.clinic.report;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.Optional;
import java.util.UUID;
import org.auscult.access.Roles;
import org.auscult.access.account.Caller;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.Audited;
import org.auscult.base.RefusedException;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.exam.ExamStatus;
import org.auscult.clinic.patient.PatientService;

@Stateless
@RolesAllowed(Roles.PHYSICIAN)
public class TrainingReleases {

    @Inject
    private ReportRepository repository;

    @Inject
    private Reports reports;

    @Inject
    private PatientService patients;

    @Inject
    private Caller caller;

    @Audited(Act.RELEASED_FOR_TRAINING)
    public TrainingRelease release(UUID reportId) {
        SignedReport report = reports.get(reportId);
        Exam exam = report.getExam();
        if (!patients.lock(exam.getPatient().getId()).hasConsented()) {
            throw RefusedException.conflict("The patient's consent to training is not recorded.");
        }
        if (repository.retractionOf(reportId).isPresent()) {
            throw RefusedException.conflict("This report has been retracted.");
        }
        if (exam.getStatus() != ExamStatus.SIGNED
                || !reports.of(exam.getId()).getFirst().equals(report)) {
            throw RefusedException.conflict("This report has been amended. Release the amendment once it is signed.");
        }
        return of(reportId).orElseGet(() -> repository.persist(new TrainingRelease(report, caller.stamp())));
    }

    /** Empty when the report was not released or is retracted, and when the patient has withdrawn consent since. */
    public Optional<TrainingRelease> of(UUID reportId) {
        return repository.validReleaseOf(reportId);
    }
}
