package org.auscult.clinic.exam;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import org.auscult.access.Repository;
import org.auscult.base.Paging;
import org.auscult.base.Slice;
import org.auscult.base.Times;
import org.auscult.clinic.patient.Patient;

@ApplicationScoped
class ExamRepository extends Repository {

    Exam persist(Exam exam) {
        return forCaller().persist(exam);
    }

    Exam get(UUID id) {
        return forCaller().get(Exam.class, id, "exam");
    }

    Exam lock(UUID id) {
        return forCaller().lock(Exam.class, id, "exam");
    }

    Slice<Exam> of(Patient patient, Paging paging) {
        return forCaller()
                .jpql(Exam.class, "from Exam where patient = ?1 order by recordedAt desc, openedAt desc", patient)
                .slice(paging);
    }

    Optional<Exam> latestOpen(Patient patient, LocalDate day) {
        return forCaller()
                .jpql(Exam.class, """
                        from Exam where patient = ?1 and status = OPEN and recordedAt >= ?2 and recordedAt < ?3
                        order by openedAt desc
                        """, patient, Times.startOf(day), Times.startOf(day.plusDays(1)))
                .first();
    }
}
