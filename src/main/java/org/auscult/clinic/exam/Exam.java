package org.auscult.clinic.exam;

import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.auscult.access.Role;
import org.auscult.access.account.Account;
import org.auscult.access.account.Stamp;
import org.auscult.base.RefusedException;
import org.auscult.base.StoredEntity;
import org.auscult.base.Text;
import org.auscult.base.Times;
import org.auscult.clinic.patient.Patient;
import org.auscult.clinic.term.CarePlan;
import org.auscult.sound.ChestSite;
import org.jspecify.annotations.Nullable;

@Entity
public class Exam extends StoredEntity {

    private static final long serialVersionUID = 1L;

    @ManyToOne(optional = false)
    private Patient patient;

    @ManyToOne(optional = false)
    private Account openedBy;

    private Instant openedAt;

    private Instant recordedAt;

    @Convert(converter = Presentation.Converter.class)
    private Presentation presentation;

    /** Counts changes to the presentation and the day, so that an edit made on an old copy is noticed. */
    private int version;

    @Enumerated(EnumType.STRING)
    private ExamStatus status;

    private @Nullable String statusReason;

    @ManyToOne(optional = false)
    private Account statusSetBy;

    private Instant statusSetAt;

    private @Nullable UUID replacedById;

    private boolean moved;

    @Embedded
    private HandOver handOver;

    @Embedded
    private @Nullable SignedPlan signedPlan;

    /** Follows from the alerts, and is stored for the order of the worklist. Null in an earlier release's exam, until it is judged. */
    private @Nullable Boolean dangerous;

    /** That of its most abnormal recording. Triggers keep it, for the order of the worklist. */
    @Column(insertable = false, updatable = false)
    @SuppressWarnings("UnusedVariable")
    private double concern;

    protected Exam() {}

    public Exam(Patient patient, Stamp stamp) {
        this.patient = patient;
        this.openedBy = stamp.by();
        this.openedAt = stamp.at();
        this.recordedAt = stamp.at();
        this.presentation = Presentation.NONE;
        this.handOver = new HandOver(stamp.by());
        this.dangerous = false;
        become(ExamStatus.OPEN, null, stamp);
    }

    /** For what may have been recorded earlier. */
    Exam(Patient patient, Instant recordedAt, Stamp stamp) {
        this(patient, stamp);
        requireBornBy(patient, Times.dayOf(recordedAt));
        this.recordedAt = recordedAt;
    }

    /** Notes why the patient came, and on which day. */
    public void describe(Presentation noted, LocalDate recordedOn, int versionSeen, Instant now) {
        requireEditable();
        if (versionSeen != version) {
            throw RefusedException.conflict(
                    "Someone else changed the complaint, the vital signs or the date meanwhile.");
        }
        if (recordedOn.isAfter(Times.dayOf(now))) {
            throw RefusedException.invalid("The date of the exam is in the future.");
        }
        requireBornBy(patient, recordedOn);
        presentation = noted;
        if (!recordedOn.equals(getRecordedOn())) {
            recordedAt = recordedOn.equals(Times.dayOf(openedAt)) ? openedAt : Times.startOf(recordedOn);
        }
        version++;
        judge();
    }

    /** After the presentation or the age has changed. A new danger is announced even if the exam was urgent already. */
    void judge() {
        boolean before = Boolean.TRUE.equals(dangerous);
        dangerous = isDangerous();
        if (dangerous && !before) {
            handOver.announceAnew();
        }
    }

    /** The dangerous ones first. */
    public List<Alert> getAlerts() {
        return presentation.alertsAt(ageThen());
    }

    public boolean isDangerous() {
        return getAlerts().stream().anyMatch(Alert::isDangerous);
    }

    /** By a person's choice or by a dangerous sign. */
    public boolean isUrgent() {
        return handOver.getUrgency() == Urgency.URGENT || isDangerous();
    }

    public Period ageThen() {
        return Period.between(patient.getDetails().birthDate(), getRecordedOn());
    }

    private static void requireBornBy(Patient patient, LocalDate day) {
        LocalDate birthDate = patient.getDetails().birthDate();
        if (day.isBefore(birthDate)) {
            throw RefusedException.invalid(
                    "The date of the exam is before the patient's birth on " + Times.format(birthDate) + ".");
        }
    }

    public boolean isEditable() {
        return status == ExamStatus.OPEN || status == ExamStatus.AMENDING;
    }

    public void requireEditable() {
        if (!isEditable()) {
            throw RefusedException.conflict(
                    status == ExamStatus.SIGNED
                            ? "This exam was signed by " + statusSetBy.getFullName() + ". Amend it to change it."
                            : "This exam was voided by " + statusSetBy.getFullName() + ".");
        }
    }

    /** For a step of the hand-over, which ends with the first signature. */
    public HandOver openHandOver() {
        requireEditable();
        if (status == ExamStatus.AMENDING) {
            throw RefusedException.conflict(
                    "This exam has been signed, and " + statusSetBy.getFullName() + " is amending it.");
        }
        return handOver;
    }

    /** Whether a nurse may still void or move it. */
    public boolean isBeforeReview() {
        return handOver.getStage() == HandOverStage.RECORDING || handOver.getStage() == HandOverStage.SENT;
    }

    /** Whether a take of that day is the retake that a physician asked for. One made over a week later belongs to a new visit. */
    boolean awaitsRetake(ChestSite site, LocalDate day) {
        return !day.isBefore(getRecordedOn())
                && handOver.pendingRetakes().stream()
                        .anyMatch(retake -> retake.site() == site
                                && !day.isAfter(Times.dayOf(retake.askedAt()).plusWeeks(1)));
    }

    /**
     * Makes this the exam that replaces a misfiled one. A claim does not follow it into another clinic.
     *
     * @param text is applied to all that was typed
     */
    public void continueFrom(Exam misfiled, UnaryOperator<String> text) {
        moved = true;
        presentation = misfiled.presentation.reworded(text);
        handOver = misfiled.handOver.copy(text);
        if (!patient.getClinic().equals(misfiled.patient.getClinic())) {
            handOver.releaseClaim();
        }
        judge();
    }

    public void sign(Stamp stamp) {
        requireEditable();
        become(ExamStatus.SIGNED, null, stamp);
        handOver.close();
    }

    /** Each version of the report is acknowledged anew, since its note may ask for something else. */
    public void adopt(@Nullable CarePlan plan, @Nullable LocalDate reviewOn) {
        if (reviewOn != null && reviewOn.isBefore(getRecordedOn())) {
            throw RefusedException.invalid("The date of the next review is before the exam.");
        }
        signedPlan = plan == null ? null : new SignedPlan(plan, reviewOn);
    }

    /** Emergency care and a referral are for whoever has the patient, so a remote physician cannot take them off the nurses' list. */
    public boolean isPlanFor(Account account) {
        return signedPlan != null
                && (signedPlan.getPlan() == CarePlan.REVIEW
                        || account.getRoles().contains(Role.NURSE)
                        || account.equals(openedBy)
                        || account.equals(handOver.getSentBy()));
    }

    /** After its last standing report was retracted. */
    public void reopen(Stamp stamp) {
        become(ExamStatus.OPEN, null, stamp);
        handOver.reopen(stamp.by());
        signedPlan = null;
        judge();
    }

    void amend(@Nullable String reason, Stamp stamp) {
        if (status != ExamStatus.SIGNED) {
            throw RefusedException.conflict("Only a signed exam can be amended.");
        }
        become(ExamStatus.AMENDING, Text.required(reason, "reason", 1000), stamp);
    }

    void voidFor(@Nullable String reason, Stamp stamp) {
        if (status != ExamStatus.OPEN) {
            throw RefusedException.conflict(
                    "Only an open exam can be voided. Retract its report first, if it has one.");
        }
        become(ExamStatus.VOIDED, Text.required(reason, "reason", 1000), stamp);
        handOver.close();
    }

    public void requireTransferable() {
        if (status == ExamStatus.VOIDED) {
            throw RefusedException.conflict("This exam has already been voided or moved.");
        }
        if (status != ExamStatus.OPEN) {
            throw RefusedException.conflict("This exam has a signed report. Retract it first, and then move the exam.");
        }
    }

    public void replaceBy(Exam rightPatients) {
        replacedById = rightPatients.getId();
    }

    private void become(ExamStatus next, @Nullable String reason, Stamp stamp) {
        status = next;
        statusReason = reason;
        statusSetBy = stamp.by();
        statusSetAt = stamp.at();
    }

    public Patient getPatient() {
        return patient;
    }

    public Account getOpenedBy() {
        return openedBy;
    }

    public Instant getOpenedAt() {
        return openedAt;
    }

    /** When it was opened, or the start of the day that was given instead. {@link Times#formatAsKnown} prints either. */
    public Instant getRecordedAt() {
        return recordedAt;
    }

    public LocalDate getRecordedOn() {
        return Times.dayOf(recordedAt);
    }

    /** Whether it took place at another time than it was opened. */
    public boolean isRedated() {
        return !recordedAt.equals(openedAt);
    }

    /** The patient's, on the day of the exam. */
    public String getAge() {
        return patient.getDetails().ageOn(getRecordedOn());
    }

    public Presentation getPresentation() {
        return presentation;
    }

    public HandOver getHandOver() {
        return handOver;
    }

    public @Nullable SignedPlan getSignedPlan() {
        return signedPlan;
    }

    public int getVersion() {
        return version;
    }

    public ExamStatus getStatus() {
        return status;
    }

    /** Why the exam is being amended, or why it was voided. */
    public @Nullable String getStatusReason() {
        return statusReason;
    }

    /** The right patient's exam, if this one was moved. */
    public @Nullable UUID getReplacedById() {
        return replacedById;
    }

    /** Whether it came from another patient's record, which is when it was opened. */
    public boolean isMoved() {
        return moved;
    }

    public Account getStatusSetBy() {
        return statusSetBy;
    }

    public Instant getStatusSetAt() {
        return statusSetAt;
    }
}
