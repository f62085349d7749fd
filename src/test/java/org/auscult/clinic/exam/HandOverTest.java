package org.auscult.clinic.exam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.Set;
import java.util.stream.IntStream;
import org.auscult.access.Role;
import org.auscult.access.account.Account;
import org.auscult.access.account.Stamp;
import org.auscult.clinic.Examples;
import org.auscult.sound.ChestSite;
import org.junit.jupiter.api.Test;

class HandOverTest {
    private static final Account NURSE = new Account("nurse", "Test Nurse", Set.of(Role.NURSE));
    private static final Account FIRST = Examples.PHYSICIAN;
    private static final Account SECOND = new Account("second", "Second Physician", Set.of(Role.PHYSICIAN));
    private static final Stamp SENDING = new Stamp(NURSE, Examples.STAMP.at());
    private static final Stamp LATER = new Stamp(NURSE, SENDING.at().plusSeconds(600));

    private final Exam exam = new Exam(Examples.exam("Sent").getPatient(), SENDING);
    private final HandOver handOver = exam.getHandOver();

    @Test
    void onlyANursesExamStartsWithAHandOver() {
        assertThat(handOver.getStage()).isEqualTo(HandOverStage.RECORDING);
        assertThat(Examples.exam("Own").getHandOver().getStage()).isEqualTo(HandOverStage.DIRECT);
        assertThatThrownBy(() -> handOver.claim(FIRST)).hasMessage("This exam has not been sent.");
        assertThatThrownBy(() -> handOver.send(null, null, SENDING)).hasMessageContaining("urgency is missing");
    }

    @Test
    void aClaimHoldsUntilItIsGivenBackOrTakenOver() {
        handOver.send(Urgency.ROUTINE, null, SENDING);
        handOver.claim(FIRST);

        handOver.claimIfWaiting(SECOND);
        assertThatThrownBy(() -> handOver.claim(SECOND)).hasMessageContaining("Test Physician has this exam");
        assertThatThrownBy(() -> handOver.giveBack(SECOND)).hasMessageContaining("Test Physician has this exam");
        assertThat(exam.isBeforeReview()).isFalse();

        handOver.takeOver(SECOND);
        assertThat(handOver.describe()).isEqualTo("Claimed by Second Physician");
        handOver.giveBack(SECOND);
        assertThat(handOver.getStage()).isEqualTo(HandOverStage.SENT);
        assertThat(handOver.getHeldBy()).isNull();
    }

    @Test
    void correctingTheUrgencyKeepsTheClaimTheNoteAndTheWait() {
        handOver.send(Urgency.ROUTINE, "Restless", SENDING);
        handOver.claim(FIRST);
        int seen = handOver.getVersion();

        handOver.send(Urgency.URGENT, null, LATER);

        assertThat(handOver)
                .extracting(HandOver::getUrgency, HandOver::getHeldBy, HandOver::getSenderNote, HandOver::getSentAt)
                .containsExactly(Urgency.URGENT, FIRST, "Restless", SENDING.at());
        assertThatThrownBy(() -> handOver.requireVersion(seen))
                .hasMessageContaining("Claimed by Test Physician, urgent");
    }

    @Test
    void aReturnedExamGoesBackToAllPhysiciansAndKeepsItsPlace() {
        handOver.send(Urgency.URGENT, null, SENDING);
        assertThatThrownBy(() -> handOver.returnFor(ChestSite.MITRAL, " ", Examples.STAMP))
                .hasMessage("The reason is missing.");
        handOver.returnFor(ChestSite.MITRAL, "Noise", Examples.STAMP);
        handOver.returnFor(ChestSite.AORTIC, "Too short", Examples.STAMP);
        handOver.returnFor(ChestSite.MITRAL, "Crying", Examples.STAMP);
        assertThat(handOver.getRetakes())
                .allMatch(Retake::pending)
                .extracting(Retake::reason)
                .containsExactly("Too short", "Crying");

        handOver.send(Urgency.URGENT, null, LATER);

        assertThat(handOver.getStage()).isEqualTo(HandOverStage.SENT);
        assertThat(handOver.getSentAt()).isEqualTo(SENDING.at());
        assertThat(handOver.getRetakes()).hasSize(2).noneMatch(Retake::pending);
    }

    @Test
    void aLaterNoteGoesBelowTheFirstAndARepeatAddsNothing() {
        handOver.send(Urgency.URGENT, "Blue lips", SENDING);
        handOver.returnFor(ChestSite.MITRAL, "Noise", Examples.STAMP);

        handOver.send(Urgency.URGENT, "", LATER);
        handOver.send(Urgency.URGENT, "Asleep now", LATER);
        handOver.send(Urgency.URGENT, "Asleep now", LATER);

        assertThat(handOver.getSenderNote()).isEqualTo("Blue lips\nAsleep now");
    }

    @Test
    void aRetakeIsAwaitedAtItsPositionForAWeek() {
        LocalDate asked = exam.getRecordedOn();
        handOver.send(Urgency.URGENT, null, SENDING);
        handOver.returnFor(ChestSite.MITRAL, "Noise", Examples.STAMP);

        assertThat(IntStream.of(-1, 0, 1, 7, 8)
                        .filter(days -> exam.awaitsRetake(ChestSite.MITRAL, asked.plusDays(days))))
                .containsExactly(0, 1, 7);
        assertThat(exam.awaitsRetake(ChestSite.AORTIC, asked)).isFalse();
    }

    @Test
    void aSignatureEndsItAndARetractionLeavesItWithWhoeverRetracted() {
        handOver.send(Urgency.URGENT, null, SENDING);
        exam.sign(Examples.STAMP);
        assertThatThrownBy(exam::openHandOver).hasMessageContaining("signed by Test Physician");
        exam.amend("A slip", Examples.STAMP);
        assertThatThrownBy(exam::openHandOver).hasMessageContaining("is amending it");

        exam.reopen(new Stamp(SECOND, LATER.at()));

        assertThat(exam.openHandOver().describe()).isEqualTo("Claimed by Second Physician");
        assertThat(handOver.getUrgency()).isEqualTo(Urgency.URGENT);
    }
}
