package org.auscult.clinic.exam;

import static org.auscult.clinic.exam.HandOverStage.CLAIMED;
import static org.auscult.clinic.exam.HandOverStage.CLOSED;
import static org.auscult.clinic.exam.HandOverStage.DIRECT;
import static org.auscult.clinic.exam.HandOverStage.RECORDING;
import static org.auscult.clinic.exam.HandOverStage.RETURNED;
import static org.auscult.clinic.exam.HandOverStage.SENT;

import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.ManyToOne;
import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.auscult.access.Role;
import org.auscult.access.account.Account;
import org.auscult.access.account.Stamp;
import org.auscult.base.RefusedException;
import org.auscult.base.Slugs;
import org.auscult.base.Text;
import org.auscult.sound.ChestSite;
import org.jspecify.annotations.Nullable;

/** An exam's way from whoever records it to the physician who signs it. */
@Embeddable
public class HandOver implements Serializable {
    private static final long serialVersionUID = 1L;

    private static final int LONGEST_TEXT = 500;
    private static final Duration REMINDER_AFTER = Duration.ofMinutes(10);
    private static final List<Notice.Event> ANNOUNCEMENTS =
            List.of(Notice.Event.URGENT_EXAM, Notice.Event.UNCLAIMED_EXAM, Notice.Event.ESCALATED_EXAM);

    @Enumerated(EnumType.STRING)
    private HandOverStage stage = DIRECT;

    @Enumerated(EnumType.STRING)
    private Urgency urgency = Urgency.ROUTINE;

    @ManyToOne
    private @Nullable Account sentBy;

    private @Nullable Instant sentAt;
    private String senderNote = "";

    @ManyToOne
    private @Nullable Account heldBy;

    @Convert(converter = Retake.ListConverter.class)
    private List<Retake> retakes = List.of();

    @Column(name = "hand_over_version")
    private int version;

    /** How often it has been announced as urgent since it last began to wait. */
    private int announcements;

    private @Nullable Instant announcedAt;

    protected HandOver() {}

    HandOver(Account opener) {
        stage = opener.getRoles().contains(Role.PHYSICIAN) ? DIRECT : RECORDING;
    }

    /** For the exam that replaces a misfiled one, which must not lose its place. */
    HandOver copy(UnaryOperator<String> text) {
        var copy = new HandOver();
        copy.stage = stage;
        copy.urgency = urgency;
        copy.sentBy = sentBy;
        copy.sentAt = sentAt;
        copy.senderNote = text.apply(senderNote);
        copy.heldBy = heldBy;
        copy.retakes = retakes.stream().map(retake -> retake.reworded(text)).toList();
        return copy;
    }

    /** Refuses a step that was chosen on an old copy. Without a version, any is taken. */
    public void requireVersion(@Nullable Integer seen) {
        if (seen != null && seen != version) {
            throw RefusedException.conflict(
                    "This exam has moved on since you loaded it. %s, %s.".formatted(describe(), Slugs.of(urgency)));
        }
    }

    /**
     * On an exam that is with the physicians already, this only corrects the urgency and adds the note.
     *
     * @param note goes below the earlier ones
     */
    public void send(@Nullable Urgency chosen, @Nullable String note, Stamp stamp) {
        if (chosen == null) {
            throw RefusedException.invalid("The urgency is missing: routine or urgent.");
        }
        if (isNew(note)) {
            senderNote = (senderNote + "\n" + Text.optional(note, "note", LONGEST_TEXT)).strip();
        }
        urgency = chosen;
        if (isWithPhysicians()) {
            version++;
        } else {
            sentBy = stamp.by();
            sentAt = Objects.requireNonNullElse(sentAt, stamp.at());
            become(SENT, null);
        }
    }

    /** Whether the note says anything, and is not a repeat of the last. */
    public boolean isNew(@Nullable String note) {
        String tidy = Text.tidy(note);
        return !tidy.isEmpty() && !("\n" + senderNote).endsWith("\n" + tidy);
    }

    public void claim(Account physician) {
        requireNotHeldByOtherThan(physician);
        takeOver(physician);
    }

    /** Whoever has it. On a returned exam, it withdraws the retakes. */
    public void takeOver(Account physician) {
        requireSent();
        if (stage != CLAIMED || !physician.equals(heldBy)) {
            become(CLAIMED, physician);
        }
    }

    /** Beginning a review claims the exam, so that two physicians do not work on it unawares. */
    public void claimIfWaiting(Account physician) {
        if (stage == SENT) {
            become(CLAIMED, physician);
        }
    }

    public void giveBack(Account physician) {
        if (stage != CLAIMED) {
            throw RefusedException.conflict("Only a claimed exam can be given back. This one is: " + describe() + ".");
        }
        requireNotHeldByOtherThan(physician);
        become(SENT, null);
    }

    void releaseClaim() {
        if (stage == CLAIMED) {
            become(SENT, null);
        }
    }

    /** A second request for a position replaces the one that is pending. */
    public void returnFor(@Nullable ChestSite site, @Nullable String reason, Stamp stamp) {
        requireSent();
        requireNotHeldByOtherThan(stamp.by());
        if (site == null) {
            throw RefusedException.invalid("The site is missing.");
        }
        var retake = new Retake(
                site, Text.required(reason, "reason", LONGEST_TEXT), stamp.by().getFullName(), stamp.at(), true);
        retakes = Stream.concat(
                        retakes.stream().filter(earlier -> !earlier.pending() || earlier.site() != site),
                        Stream.of(retake))
                .toList();
        become(RETURNED, stamp.by());
    }

    public void requireNotHeldByOtherThan(Account physician) {
        if (heldBy != null && !heldBy.equals(physician)) {
            throw RefusedException.conflict(heldBy.getFullName() + " has this exam. Take it over first.");
        }
    }

    /** What is to be announced now, if anything. It counts as done. */
    Optional<Notice.Event> announce(boolean urgent, Instant now) {
        if (!urgent) {
            announceAnew();
            return Optional.empty();
        }
        boolean due = announcedAt == null
                ? isUnderWay()
                : stage == SENT
                        && announcements < ANNOUNCEMENTS.size()
                        && !now.isBefore(announcedAt.plus(REMINDER_AFTER));
        if (!due) {
            return Optional.empty();
        }
        announcedAt = now;
        return Optional.of(ANNOUNCEMENTS.get(announcements++));
    }

    void announceAnew() {
        announcements = 0;
        announcedAt = null;
    }

    void close() {
        become(CLOSED, null);
    }

    /** After a retraction, whoever retracted has the exam. */
    void reopen(Account physician) {
        become(sentAt == null ? DIRECT : CLAIMED, sentAt == null ? null : physician);
    }

    private void requireSent() {
        if (sentAt == null) {
            throw RefusedException.conflict("This exam has not been sent.");
        }
    }

    private void become(HandOverStage next, @Nullable Account holder) {
        stage = next;
        heldBy = holder;
        if (next == SENT) {
            announceAnew();
        }
        if (next != RETURNED) {
            retakes = retakes.stream().map(Retake::settled).toList();
        }
        version++;
    }

    /** The stage, and who has the exam. */
    public String describe() {
        String holder = heldBy == null ? "" : Text.isolated(heldBy.getFullName());
        return switch (stage) {
            case DIRECT, RECORDING -> "Not sent";
            case SENT -> "Waiting for a physician";
            case CLAIMED -> "Claimed by " + holder;
            case RETURNED -> "Returned by " + holder;
            case CLOSED -> "Closed";
        };
    }

    public boolean isWithPhysicians() {
        return stage == SENT || stage == CLAIMED;
    }

    /** Whether it was sent, and is not closed yet. */
    public boolean isUnderWay() {
        return isWithPhysicians() || stage == RETURNED;
    }

    public HandOverStage getStage() {
        return stage;
    }

    public Urgency getUrgency() {
        return urgency;
    }

    /** Who sent it last. */
    public @Nullable Account getSentBy() {
        return sentBy;
    }

    /** When it was first sent: a retake does not restart the patient's wait. */
    public @Nullable Instant getSentAt() {
        return sentAt;
    }

    /** All that were sent with it, each from a new line. */
    public String getSenderNote() {
        return senderNote;
    }

    /** The physician who claimed or returned it. */
    public @Nullable Account getHeldBy() {
        return heldBy;
    }

    public List<Retake> getRetakes() {
        return retakes;
    }

    public List<Retake> pendingRetakes() {
        return retakes.stream().filter(Retake::pending).toList();
    }

    public int getVersion() {
        return version;
    }
}
