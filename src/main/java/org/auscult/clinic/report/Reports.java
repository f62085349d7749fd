package org.auscult.clinic.report;

import jakarta.annotation.Resource;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.auscult.access.Roles;
import org.auscult.access.account.Caller;
import org.auscult.access.account.Stamp;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.Audited;
import org.auscult.base.RefusedException;
import org.auscult.clinic.analysis.Analyses;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.exam.Notice;
import org.auscult.clinic.recording.Playbacks;
import org.auscult.clinic.review.Assessment;
import org.auscult.clinic.review.Reviews;
import org.auscult.clinic.term.CarePlan;

/** A nurse reads reports without the models' results, in every format. */
@Stateless
@RolesAllowed({Roles.NURSE, Roles.PHYSICIAN})
public class Reports {

    @Inject
    private ReportRepository repository;

    @Inject
    private Reviews reviews;

    @Inject
    private Analyses analyses;

    @Inject
    private Playbacks playbacks;

    @Inject
    private Caller caller;

    @Inject
    private Event<Notice> notices;

    @Inject
    private Event<ReportChanged> changes;

    @Resource
    private SessionContext context;

    @RolesAllowed(Roles.PHYSICIAN)
    @Audited(value = Act.SIGNED_REPORT, ofResult = true)
    public SignedReport sign(UUID examId, Assessment assessment, int revisionSeen) {
        Exam exam = reviews.saveFinal(examId, assessment, revisionSeen).getExam();
        Stamp signature = caller.stamp();
        var content = ReportContent.of(
                exam,
                repository.countOf(examId) + 1,
                analyses.ofExam(examId),
                assessment,
                signature,
                exam.getPatient().getClinic().getNameOnReports());
        exam.sign(signature);
        exam.adopt(assessment.plan(), assessment.reviewOn());
        if (assessment.plan() == CarePlan.EMERGENCY) {
            notices.fire(new Notice(Notice.Event.EMERGENCY_PLAN, exam));
        } else if (assessment.plan() == CarePlan.REFER) {
            notices.fire(new Notice(Notice.Event.REFERRAL_PLAN, exam));
        }
        SignedReport report = repository.persist(
                new SignedReport(exam, signature.by(), content), ReportPdf.of(content, playbacks::playback));
        changes.fire(new ReportChanged(report, false));
        return report;
    }

    /** Signs only if the patient's details and the exam's presentation are still those that the signer was shown. */
    @RolesAllowed(Roles.PHYSICIAN)
    @Audited(value = Act.SIGNED_REPORT, ofResult = true)
    public SignedReport signAsShown(Exam shown, Assessment assessment, int revisionSeen) {
        SignedReport report = sign(shown.getId(), assessment, revisionSeen);
        if (!report.getContent().patient().equals(shown.getPatient().getDetails())
                || report.getExam().getVersion() != shown.getVersion()) {
            throw RefusedException.conflict(
                    "The patient's details, the complaint or the vital signs were changed just now, so nothing was signed. Check them, and sign again.");
        }
        return report;
    }

    /** Without retracted ones. The newest first: it replaces the others. */
    public List<SignedReport> of(UUID examId) {
        return ofExams(List.of(examId));
    }

    public List<SignedReport> ofExams(List<UUID> examIds) {
        return repository.standingOf(examIds).stream().map(this::forCaller).toList();
    }

    @Audited(Act.VIEWED_REPORT)
    public SignedReport get(UUID id) {
        return forCaller(repository.get(id));
    }

    public Optional<Retraction> retractionOf(UUID id) {
        return repository.retractionOf(id);
    }

    /** Of the newest report first. */
    public List<Retraction> retractionsIn(UUID examId) {
        return repository.retractionsIn(examId);
    }

    /** The newest version, if this one is an older one that is not retracted. */
    public Optional<SignedReport> replacementOf(UUID id) {
        SignedReport report = repository.get(id);
        List<SignedReport> standing = of(report.getExam().getId());
        return standing.indexOf(report) > 0 ? Optional.of(standing.getFirst()) : Optional.empty();
    }

    public ReportVersion version(UUID id) {
        SignedReport report = repository.get(id);
        return new ReportVersion(
                forCaller(report).getContent(),
                repository.before(report).stream()
                        .map(earlier -> forCaller(earlier).getContent())
                        .toList(),
                withdrawalOf(id).isEmpty());
    }

    /** As it was signed; once it is retracted or replaced, every page says so. */
    @Audited(Act.EXPORTED_REPORT)
    public byte[] pdf(UUID id) {
        byte[] signed = signedPdf(id);
        return withdrawalOf(id).map(withdrawal -> withdrawal.stampedOn(signed)).orElse(signed);
    }

    private Optional<Withdrawal> withdrawalOf(UUID id) {
        return replacementOf(id)
                .map(newest -> Withdrawal.replacedBy(newest.getContent()))
                .or(() -> retractionOf(id).map(retraction -> Withdrawal.retractedAt(retraction.getRetractedAt())));
    }

    /** Only a report that stands, and that no amendment has replaced, can be sent on. */
    @Audited(Act.EXPORTED_REPORT)
    public Referral referral(UUID id) {
        SignedReport report = get(id);
        if (retractionOf(id).isPresent()) {
            throw RefusedException.conflict("This report has been retracted, so it cannot be sent on.");
        }
        replacementOf(id).ifPresent(newest -> {
            throw RefusedException.conflict("This report has been amended. Send version " + newest.getNumber() + ".");
        });
        return new Referral(report.getContent(), signedPdf(id));
    }

    private SignedReport forCaller(SignedReport report) {
        return context.isCallerInRole(Roles.PHYSICIAN) ? report : report.withoutModels();
    }

    /** The stored PDF prints the models' results, so a nurse's copy is printed anew. */
    private byte[] signedPdf(UUID id) {
        return context.isCallerInRole(Roles.PHYSICIAN)
                ? repository.pdf(id)
                : ReportPdf.withoutModels(repository.get(id).getContent(), playbacks::unlessErased);
    }
}
