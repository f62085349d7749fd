package org.auscult.annotation;

import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.auscult.annotation.agreement.Consensus;
import org.auscult.annotation.label.Labelling;
import org.auscult.base.StoredEntity;
import org.jspecify.annotations.Nullable;

/** The combined result of a recording's submissions. It has the recording's id. */
@Entity
@SuppressWarnings("UnusedVariable") // The time is read only by queries.
public class AnnotationOutcome extends StoredEntity {

    private static final long serialVersionUID = 1L;

    @Enumerated(EnumType.STRING)
    private Standing standing;

    @Column(name = "json")
    @Convert(converter = Labelling.Converter.class)
    private @Nullable Labelling agreed;

    private Instant reachedAt;

    protected AnnotationOutcome() {}

    AnnotationOutcome(UUID recordingId, Instant now) {
        super(recordingId);
        this.standing = Standing.WAITING;
        this.reachedAt = now;
    }

    /** An adjudication stands whatever opinions come after it. A revision can begin a dispute, but not end one, as it may be a copy. */
    void follow(SubmissionHistory history, int opinionsWanted, Instant now) {
        Optional<Submission> adjudication = history.adjudication();
        List<Labelling> opinions = history.currentOpinions();
        if (adjudication.isPresent()) {
            reach(Standing.ADJUDICATED, adjudication.get().getLabelling(), now);
        } else if (opinions.size() < opinionsWanted) {
            reach(Standing.WAITING, null, now);
        } else {
            Consensus consensus = Consensus.of(opinions);
            List<Labelling> independent = history.independentOpinions();
            boolean unanimous = consensus.unanimous()
                    && (independent.equals(opinions)
                            || Consensus.of(independent).unanimous());
            reach(unanimous ? Standing.AGREED : Standing.DISPUTED, unanimous ? consensus.labelling() : null, now);
        }
    }

    private void reach(Standing next, @Nullable Labelling result, Instant now) {
        if (next != standing) {
            reachedAt = now;
        }
        standing = next;
        agreed = result;
    }

    public Standing getStanding() {
        return standing;
    }

    public Optional<Labelling> agreed() {
        return Optional.ofNullable(agreed);
    }
}
