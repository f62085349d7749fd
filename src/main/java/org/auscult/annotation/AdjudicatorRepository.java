package org.auscult.annotation;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.UUID;
import org.auscult.access.Repository;

/** Who can adjudicate a recording. In the pieces of SQL, it is {@code r}, and the caller's id is {@code ?1}. */
@ApplicationScoped
public class AdjudicatorRepository extends Repository {

    /** Whether some specialist can see it, and has neither given an opinion nor skipped it. If not, a party may adjudicate. */
    public static final String IMPARTIAL_ONE_EXISTS = """
            exists (
                select from account a join account_role on account_id = a.id and role = 'SPECIALIST'
                where not a.disabled and a.id <> ?1 and (r.exam_id is null or exists (
                    select from exam e join patient p on p.id = e.patient_id join account_clinic m using (clinic_id)
                    where e.id = r.exam_id and m.account_id = a.id)) and not exists (
                    select from worksheet w
                    where w.recording_id = r.id and w.specialist_id = a.id and (w.opinion_given or w.state = 'SKIPPED')))
            """;

    /** The names of those who have begun, other than the caller. */
    public static final String OTHERS = """
            select a.full_name from worksheet w join account a on a.id = w.specialist_id
            where w.recording_id = r.id and w.adjudicating and a.id <> ?1 and not a.disabled order by w.saved_at
            """;

    boolean hasImpartialSpecialist(UUID recordingId, UUID me) {
        return forCaller()
                .sql(
                        Boolean.class,
                        "select " + IMPARTIAL_ONE_EXISTS + " from recording r where r.id = ?2",
                        me,
                        recordingId)
                .one();
    }

    List<String> adjudicatorsOf(UUID recordingId, UUID me) {
        return forCaller()
                .sql(
                        String.class,
                        "select full_name from recording r, lateral (" + OTHERS + ") others where r.id = ?2",
                        me,
                        recordingId)
                .list();
    }
}
