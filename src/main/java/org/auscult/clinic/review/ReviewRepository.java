package org.auscult.clinic.review;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.auscult.access.Repository;
import org.auscult.clinic.exam.Exam;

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
}
