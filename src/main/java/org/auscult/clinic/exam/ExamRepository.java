package org.auscult.clinic.exam;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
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

    /** The newest first. */
    List<Exam> returned(Patient patient) {
        return forCaller()
                .jpql(
                        Exam.class,
                        "from Exam where patient = ?1 and handOver.stage = RETURNED order by recordedAt desc",
                        patient)
                .list();
    }

    /** In every clinic, the exams that are claimed by an account that can no longer review them. */
    List<Exam> lockAbandoned() {
        forAllPatients().flush();
        return forAllPatients().sql(Exam.class, """
                        select e.* from exam e join patient p on p.id = e.patient_id join account a on a.id = e.held_by_id
                        where e.status = 'OPEN' and e.stage = 'CLAIMED' and (a.disabled
                            or not exists (select from account_role where account_id = a.id and role = 'PHYSICIAN')
                            or not exists (select from account_clinic where account_id = a.id and clinic_id = p.clinic_id))
                        order by e.id for no key update of e
                        """).list();
    }

    List<Exam> lockOpenOf(Patient patient) {
        return forCaller()
                .jpql(UUID.class, "select id from Exam where patient = ?1 and status = OPEN order by id", patient)
                .list()
                .stream()
                .map(this::lock)
                .toList();
    }

    /** In every clinic. One that is being changed is left for the next time, as are many after an upgrade. */
    List<Exam> lockUrgentOrUnjudged() {
        return forAllPatients().sql(Exam.class, """
                select * from exam where status = 'OPEN' and (dangerous is null
                    or stage in ('SENT', 'CLAIMED', 'RETURNED') and (dangerous or urgency = 'URGENT')
                        and (announced_at is null or stage = 'SENT'))
                order by dangerous nulls last limit 500 for no key update skip locked
                """).list();
    }
}
