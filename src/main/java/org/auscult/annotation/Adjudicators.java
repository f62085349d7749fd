package org.auscult.annotation;

/** Who can adjudicate the recording {@code r}, as SQL. The caller's id is the parameter {@code ?1}. */
public final class Adjudicators {

    /** Whether some specialist has neither given an opinion on it nor skipped it. If none has, a party may adjudicate. */
    public static final String IMPARTIAL_ONE_EXISTS = """
            exists (
                select from account a join account_role on account_id = a.id and role = 'SPECIALIST'
                where not a.disabled and a.id <> ?1 and not exists (
                    select from worksheet w
                    where w.recording_id = r.id and w.specialist_id = a.id and (w.opinion_given or w.state = 'SKIPPED')))
            """;

    /** The names of those who have begun, other than the caller. */
    public static final String OTHERS = """
            select a.full_name from worksheet w join account a on a.id = w.specialist_id
            where w.recording_id = r.id and w.adjudicating and a.id <> ?1 and not a.disabled order by w.saved_at
            """;

    private Adjudicators() {}
}
