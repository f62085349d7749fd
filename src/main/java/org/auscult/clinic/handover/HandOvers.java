package org.auscult.clinic.handover;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.auscult.access.Roles;
import org.auscult.access.account.Caller;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.AuditTrail;
import org.auscult.access.audit.Audited;
import org.auscult.base.RefusedException;
import org.auscult.base.Slugs;
import org.auscult.clinic.analysis.Analyses;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.exam.Exams;
import org.auscult.clinic.exam.HandOver;
import org.auscult.clinic.exam.Notice;
import org.auscult.clinic.exam.SignedPlan;
import org.auscult.clinic.exam.Urgency;
import org.auscult.clinic.exam.UrgentExams;
import org.auscult.clinic.recording.Recording;
import org.auscult.sound.ChestSite;
import org.jspecify.annotations.Nullable;

/**
 * Each step locks the exam, so of two at once the second sees the first. {@code versionSeen} is the hand-over's version on which
 * the step was chosen, or null for any.
 */
@Stateless
@RolesAllowed(Roles.PHYSICIAN)
public class HandOvers {

    @Inject
    private Exams exams;

    @Inject
    private Analyses analyses;

    @Inject
    private Caller caller;

    @Inject
    private AuditTrail trail;

    @Inject
    private UrgentExams urgentExams;

    @Inject
    private Event<Notice> notices;

    /** A dangerous sign waits for no recording. A returned exam goes back only with its retakes, or with a new note that says why not. */
    @RolesAllowed({Roles.NURSE, Roles.PHYSICIAN})
    public Exam send(UUID examId, @Nullable Urgency urgency, @Nullable String note, @Nullable Integer versionSeen) {
        Exam exam = exams.lock(examId);
        HandOver handOver = asSeen(exam, versionSeen);
        List<Recording> recordings = analyses.recordingsOf(examId);
        if (recordings.isEmpty() && !handOver.isUnderWay() && !exam.isDangerous()) {
            throw RefusedException.conflict("This exam has no recording. Record a position, and then send it.");
        }
        String missing = Retakes.missing(handOver, recordings);
        if (!missing.isEmpty() && !handOver.isNew(note)) {
            throw RefusedException.conflict(
                    missing + ": the retake is missing. Record it, or say in the note why you cannot.");
        }
        handOver.send(urgency, note, caller.stamp());
        urgentExams.announce(exam);
        trail.record(Act.SENT_EXAM, examId, Slugs.of(handOver.getUrgency()));
        return exam;
    }

    @Audited(Act.CLAIMED_EXAM)
    public Exam claim(UUID examId, @Nullable Integer versionSeen) {
        return change(examId, versionSeen, handOver -> handOver.claim(caller.account()));
    }

    @Audited(Act.TOOK_OVER_EXAM)
    public Exam takeOver(UUID examId, @Nullable Integer versionSeen) {
        return change(examId, versionSeen, handOver -> handOver.takeOver(caller.account()));
    }

    @Audited(Act.GAVE_BACK_EXAM)
    public Exam giveBack(UUID examId, @Nullable Integer versionSeen) {
        return change(examId, versionSeen, handOver -> handOver.giveBack(caller.account()));
    }

    @Audited(Act.RETURNED_EXAM)
    public Exam returnFor(
            UUID examId, @Nullable ChestSite site, @Nullable String reason, @Nullable Integer versionSeen) {
        Exam exam = change(examId, versionSeen, handOver -> handOver.returnFor(site, reason, caller.stamp()));
        notices.fire(new Notice(Notice.Event.RETAKE_REQUESTED, exam));
        return exam;
    }

    /** Says that the signed plan has been seen to, or takes that back. */
    @RolesAllowed({Roles.NURSE, Roles.PHYSICIAN})
    public Exam acknowledgePlan(UUID examId, boolean acknowledged, @Nullable Integer versionSeen) {
        Exam exam = exams.lock(examId);
        if (versionSeen != null && versionSeen != exam.getHandOver().getVersion()) {
            throw RefusedException.conflict(
                    "The report has changed since you loaded it. Load the page again, and read the plan.");
        }
        SignedPlan plan = exam.getSignedPlan();
        if (plan == null || !plan.isActionable()) {
            throw RefusedException.conflict("This exam has no signed plan of emergency care, referral or review.");
        }
        if (!exam.isPlanFor(caller.account())) {
            throw RefusedException.conflict(
                    "Only a nurse, or whoever opened or sent the exam, can acknowledge this plan.");
        }
        if (acknowledged) {
            plan.acknowledge(caller.stamp());
        } else {
            plan.withdrawAcknowledgement();
        }
        trail.record(
                acknowledged ? Act.ACKNOWLEDGED_PLAN : Act.WITHDREW_ACKNOWLEDGEMENT, examId, Slugs.of(plan.getPlan()));
        return exam;
    }

    private Exam change(UUID examId, @Nullable Integer versionSeen, Consumer<HandOver> step) {
        Exam exam = exams.lock(examId);
        step.accept(asSeen(exam, versionSeen));
        urgentExams.announce(exam);
        return exam;
    }

    private static HandOver asSeen(Exam exam, @Nullable Integer versionSeen) {
        HandOver handOver = exam.openHandOver();
        handOver.requireVersion(versionSeen);
        return handOver;
    }
}
