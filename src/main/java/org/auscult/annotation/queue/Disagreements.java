package org.auscult.annotation.queue;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.auscult.access.Roles;
import org.auscult.access.account.Caller;
import org.auscult.annotation.AnnotatedRecordings;
import org.auscult.annotation.RecordingFacts;
import org.auscult.base.Paging;
import org.auscult.base.Slice;
import org.auscult.base.Sql;

@Stateless
@RolesAllowed(Roles.SPECIALIST)
public class Disagreements {
    private static final String DISPUTED = " from annotation_outcome o join live_recording r on r.id = o.id";
    private static final String WHERE = " where o.standing = 'DISPUTED'";

    private record Row(UUID id, long opinions, boolean party, boolean begun, Instant since) {}

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Caller caller;

    @Inject
    private AnnotatedRecordings recordings;

    /** Those that the caller can judge as an outsider come first, and then the longest waiting. */
    public Slice<Disagreement> waiting(Paging paging) {
        List<Row> rows = paging.fetch(Sql.query(
                        entities,
                        """
                select o.id, (select count(*) from worksheet w where w.recording_id = o.id and w.opinion_given),
                       coalesce(mine.opinion_given, false) as party, coalesce(mine.adjudicating, false) as begun, o.reached_at
                """ + DISPUTED
                                + " left join worksheet mine on mine.recording_id = o.id and mine.specialist_id = :me"
                                + WHERE + " order by begun desc, party, o.reached_at, o.id",
                        Row.class)
                .setParameter("me", caller.account().getId()));
        Function<UUID, RecordingFacts> facts =
                recordings.facts(rows.stream().map(Row::id).toList());
        return new Slice<>(
                        rows,
                        Sql.query(entities, "select count(*)" + DISPUTED + WHERE, Long.class)
                                .getSingleResult())
                .map(row ->
                        new Disagreement(facts.apply(row.id()), row.opinions(), row.party(), row.begun(), row.since()));
    }
}
