package org.auscult.clinic.patient;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.auscult.access.Repository;
import org.auscult.access.account.Clinic;
import org.auscult.base.Paging;
import org.auscult.base.RefusedException;
import org.auscult.base.Slice;
import org.hibernate.exception.ConstraintViolationException;

@ApplicationScoped
class PatientRepository extends Repository {

    Patient persist(Patient patient) {
        return flush(forCaller().persist(patient));
    }

    /** Refuses a record number that is taken in the clinic. The database's index checks it, which also holds for two requests at once. */
    Patient flush(Patient patient) {
        try {
            forCaller().flush();
            return patient;
        } catch (ConstraintViolationException e) {
            throw RefusedException.conflict("Another patient has the record number "
                    + patient.getDetails().mrn() + ".");
        }
    }

    Patient get(UUID id) {
        return forCaller().get(Patient.class, id, "patient");
    }

    Patient lock(UUID id) {
        return forCaller().lock(Patient.class, id, "patient");
    }

    void lockNumbersOf(Clinic clinic) {
        forCaller().lockKey("record numbers of " + clinic.getId());
    }

    Optional<Patient> withNumber(Clinic clinic, String mrn) {
        return forCaller()
                .jpql(Patient.class, "from Patient where lower(mrn) = lower(?1) and clinic = ?2", mrn, clinic)
                .first();
    }

    List<PatientDetails> detailsIn(Clinic clinic) {
        return forCaller()
                .jpql(
                        PatientDetails.class,
                        "select mrn, familyName, givenName, birthDate, sex from Patient where clinic = ?1",
                        clinic)
                .list();
    }

    Slice<Patient> search(PatientSearch search, Paging paging) {
        String order = " order by lower(p.familyName), lower(p.givenName), p.id";
        return forCaller()
                .jpql(Patient.class, "from Patient p where " + search.condition("p") + order)
                .with(search.parameters())
                .slice(paging);
    }

    Optional<Instant> firstExamOf(Patient patient) {
        return forCaller()
                .jpql(
                        Instant.class,
                        "select recordedAt from Exam where patient = ?1 and status <> VOIDED order by 1",
                        patient)
                .limit(1)
                .first();
    }

    /** Those under another record number who have the birth date, the name, or the number's letters and digits. */
    List<Patient> resembling(Clinic clinic, PatientDetails details) {
        return forCaller()
                .jpql(
                        Patient.class,
                        """
                        from Patient where (birthDate = ?1 or foldedName = ?2 or replace(foldedMrn, ' ', '') = ?3)
                            and lower(mrn) <> lower(?4) and clinic = ?5
                        order by mrn
                        """,
                        details.birthDate(),
                        Folding.name(details),
                        Folding.number(details),
                        details.mrn(),
                        clinic)
                .list();
    }
}
