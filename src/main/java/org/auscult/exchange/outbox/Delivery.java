package org.auscult.exchange.outbox;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.apache.commons.lang3.ObjectUtils;
import org.auscult.base.RefusedException;
import org.auscult.base.StoredEntity;
import org.auscult.base.Text;
import org.jspecify.annotations.Nullable;

/** One message on its way to one recipient. It can arrive twice, if an answer is lost, and then has the same id. */
@Entity
public class Delivery extends StoredEntity {
    private static final long serialVersionUID = 1L;
    private static final Duration FIRST_WAIT = Duration.ofSeconds(10);
    private static final Duration LONGEST_WAIT = Duration.ofHours(1);
    private static final Duration LONGEST_REQUESTED_WAIT = Duration.ofDays(1);

    /** About a day of them. */
    static final int MOST_ATTEMPTS = 32;

    public enum State {
        WAITING,
        DELIVERED,
        FAILED,
        DISCARDED
    }

    private UUID examId;
    private String channel;

    /** Its place among the exam's deliveries on this channel; null if their order does not matter. */
    private @Nullable Integer position;

    private String subject;
    private String recipient;
    private String payload;

    @Enumerated(EnumType.STRING)
    private State state = State.WAITING;

    private int attempts;
    private String cause = "";
    private Instant createdAt;
    private Instant dueAt;

    protected Delivery() {}

    Delivery(String channel, Message message, @Nullable Integer position, Instant now) {
        this.examId = message.examId();
        this.channel = channel;
        this.position = position;
        this.subject = message.subject();
        this.recipient = message.recipient();
        this.payload = message.payload();
        this.createdAt = now;
        this.dueAt = now;
    }

    void succeed() {
        attempts++;
        state = State.DELIVERED;
        cause = "";
    }

    /** Each wait is twice as long as the last, and no shorter than the other side asked for. */
    void fail(DeliveryException failure, Instant now) {
        cause = Text.shortened(Text.tidy(failure.getMessage()));
        Duration backOff = ObjectUtils.min(FIRST_WAIT.multipliedBy(1L << attempts), LONGEST_WAIT);
        attempts++;
        Optional<Duration> asked = failure.leastWait().filter(wait -> attempts < MOST_ATTEMPTS);
        state = asked.isPresent() ? State.WAITING : State.FAILED;
        asked.ifPresent(
                wait -> dueAt = now.plus(ObjectUtils.max(backOff, ObjectUtils.min(wait, LONGEST_REQUESTED_WAIT))));
    }

    void sendAgain(Instant now) {
        requireUndelivered();
        state = State.WAITING;
        attempts = 0;
        dueAt = now;
    }

    void discard() {
        requireUndelivered();
        state = State.DISCARDED;
    }

    private void requireUndelivered() {
        if (state == State.DELIVERED) {
            throw RefusedException.conflict("It has been delivered meanwhile.");
        }
    }

    public UUID getExamId() {
        return examId;
    }

    public String getChannel() {
        return channel;
    }

    @Nullable
    Integer position() {
        return position;
    }

    public String getSubject() {
        return subject;
    }

    public String getRecipient() {
        return recipient;
    }

    public String getPayload() {
        return payload;
    }

    public State getState() {
        return state;
    }

    public int getAttempts() {
        return attempts;
    }

    /** Why the last attempt failed; empty if none has. */
    public String getCause() {
        return cause;
    }

    public Instant getCreatedAt() {
        return createdAt;
    }

    /** While it waits, the time of the next attempt. */
    public Instant getDueAt() {
        return dueAt;
    }
}
