package org.auscult.clinic.review;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.auscult.access.Repository;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.recording.Recording;

@ApplicationScoped
class ReviewRepository extends Repository {

    Review persist(Review review) {
        return forCaller().persist(review);
    }

    Optional<Review> of(Exam exam) {
        return forCaller()
                .jpql(Review.class, "from Review where exam = ?1", exam)
                .first();
    }

    boolean isRecording(UUID id) {
        return forCaller().find(Recording.class, id).isPresent();
    }

    /** The last voided first. */
    List<Recording> voidedCopiesOf(Recording recording) {
        return forCaller()
                .jpql(
                        Recording.class,
                        "from Recording where exam = ?1 and sha256 = ?2 and voidedAt is not null order by voidedAt desc",
                        recording.getExam(),
                        recording.getSha256())
                .list();
    }
}
