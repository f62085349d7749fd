package org.auscult.annotation.queue;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.auscult.access.Repository;
import org.auscult.annotation.AdjudicatorRepository;
import org.auscult.annotation.Worksheet;
import org.auscult.base.Paging;
import org.auscult.base.Slice;

/**
 * A specialist's lists of work. The head of the queue is read without going through every recording. Its queries name so many
 * tables that limiting each to the caller's clinics takes longer to plan than to run, so they limit the recordings themselves.
 */
@ApplicationScoped
class QueueRepository extends Repository {

    /** Whether the recording {@code r} is imported, or of a clinic of the specialist {@code ?1}. A member of all skips the join. */
    private static final String VISIBLE = """
            (r.exam_id is null
                or (select count(*) from account_clinic where account_id = ?1) = (select count(*) from clinic)
                or exists (select from exam e join patient p on p.id = e.patient_id join account_clinic m using (clinic_id)
                           where e.id = r.exam_id and m.account_id = ?1))
            """;

    /** The ids that {@code live_recording} leaves out. They are few, so counting by them is faster than a join. */
    private static final String VOIDED = """
            (select id from recording where voided_at is not null
             union select r.id from exam e join recording r on r.exam_id = e.id where e.status = 'VOIDED')
            """;

    /** By the numbers that the query gives them. */
    private static final List<Reason> REASONS =
            List.of(Reason.QUESTION, Reason.STARTED, Reason.CAMPAIGN, Reason.UNLABELLED, Reason.FURTHER_OPINION);

    private static final String UNFINISHED =
            "(mine.state = 'DRAFT' and not mine.opinion_given and not mine.adjudicating)";

    /**
     * Every live recording's place, worked out row by row so that a limit ends the work. Without the offset, PostgreSQL
     * would expect hardly any row to qualify, and work out and sort them all. Another's fresh draft counts as an opinion, so
     * that a team spreads out over the recordings. A new question brings back a recording that the specialist had finished.
     */
    private static final String PLACES = """
            (select a.recording_id as id, a.uncertainty, a.labelled, own.* from recording_analysis a, lateral (
                select q.asked_at, why.reason,
                       (mine.id is null or %s or coalesce(q.last_asked_at > mine.saved_at, false))
                       and (why.reason < 4 or not exists (
                           select from annotation_outcome where id = r.id and standing = 'ADJUDICATED')) as waiting
                from live_recording r
                left join worksheet mine on mine.recording_id = r.id and mine.specialist_id = ?1,
                lateral (select max(opinions) as opinions, bool_and(prefilling) as prefilling
                              from annotation_demand where recording_id = r.id) demand,
                lateral (select min(asked_at) as asked_at, max(asked_at) as last_asked_at from question
                                      where recording_id = r.id and answer is null) q,
                lateral (select count(*) as opinions from worksheet
                         where recording_id = r.id and (suggested is null or demand.prefilling is not false)
                                and (opinion_given
                                or state = 'DRAFT' and not adjudicating and saved_at > now() - interval '1 hour')) others,
                lateral (select case when q.asked_at is not null then 0
                                     when mine.id is not null then 1
                                     when others.opinions >= coalesce(demand.opinions, 1) then 4
                                     when demand.opinions is not null then 2
                                     else 3 end as reason) why
                where r.id = a.recording_id and %s
                offset 0) own
            ) place
            """.formatted(UNFINISHED, VISIBLE);

    /** In the queue's order. What follows each reason only tells the database where to look. */
    private static final List<String> TIERS = List.of("""
            reason < 3 and id = any(array(
                select recording_id from question where answer is null
                union select recording_id from worksheet where specialist_id = ?1 and state = 'DRAFT'
                union select recording_id from annotation_demand))
            order by reason, asked_at,
            """, """
            reason = 3 and not labelled
            order by
            """, """
            reason = 4 and id in (select recording_id from worksheet)
            order by
            """);

    private static final String LENGTH = """
            with voided as %s
            select (select count(*) from recording r where %4$s)
                - (select count(*) from voided join recording r using (id) where %4$s)
                - (select count(*) from worksheet mine join recording r on r.id = mine.recording_id
                   where specialist_id = ?1 and %4$s and not %s and not exists (select from voided where id = recording_id)
                        and not exists (select from question q where q.recording_id = mine.recording_id
                                            and q.answer is null and q.asked_at > mine.saved_at))
                 - (select count(*) from %s where reason = 4 and not waiting and id = any(array(
                        select id from annotation_outcome where standing = 'ADJUDICATED')))
            """.formatted(VOIDED, UNFINISHED, PLACES, VISIBLE);

    private record Row(UUID id, int reason) {}

    record Disputed(
            UUID id,
            long opinions,
            boolean party,
            boolean begun,
            Instant since,
            boolean leftToOthers,
            String[] adjudicators) {}

    List<QueueSampling.Place> byUncertainty(UUID me, long length) {
        return head(me, "uncertainty desc, id desc", length, false);
    }

    /** Ids are random, and the same for everyone, so that random recordings get second opinions too. */
    List<QueueSampling.Place> byChance(UUID me, long length) {
        return head(me, "id", length, true);
    }

    long length(UUID me) {
        return forAllPatients().sql(Long.class, LENGTH, me).one();
    }

    long finishedBy(UUID me) {
        return forCaller()
                .jpql(
                        Long.class,
                        "select count(*) from Worksheet where specialistId = ?1 and (opinionGiven or state = SKIPPED)",
                        me)
                .one();
    }

    Slice<Worksheet> pastWorkOf(UUID me, Paging paging) {
        return forCaller().sql(Worksheet.class, """
                        select w.* from worksheet w
                        where w.specialist_id = ?1 and (w.state = 'SKIPPED' or w.opinion_given or w.adjudicating)
                            and not exists (select from %s voided where id = w.recording_id)
                        order by w.saved_at desc
                        """.formatted(VOIDED), me).slice(paging);
    }

    Slice<Disputed> disputed(UUID me, Paging paging) {
        return forCaller()
                .sql(
                        Disputed.class,
                        """
                        select o.id, (select count(*) from worksheet w where w.recording_id = o.id and w.opinion_given),
                               coalesce(mine.opinion_given, false) as party, coalesce(mine.adjudicating, false) as begun, o.reached_at,
                       coalesce(mine.opinion_given and not mine.adjudicating, false) and %1$s as left_to_others,
                       array(%2$s) as adjudicators
                from annotation_outcome o join live_recording r on r.id = o.id
                            left join worksheet mine on mine.recording_id = o.id and mine.specialist_id = ?1
                        where o.standing = 'DISPUTED' order by begun desc, left_to_others, exists (%2$s), party, o.reached_at, o.id
                """.formatted(AdjudicatorRepository.IMPARTIAL_ONE_EXISTS, AdjudicatorRepository.OTHERS),
                        me)
                .slice(paging);
    }

    private List<QueueSampling.Place> head(UUID me, String order, long length, boolean random) {
        List<QueueSampling.Place> places = new ArrayList<>();
        for (String tier : TIERS) {
            if (places.size() < length) {
                String sql = "select id, reason from " + PLACES + "where waiting and " + tier + order + " limit ?2";
                forAllPatients()
                        .sql(Row.class, sql, me, length - places.size())
                        .list()
                        .forEach(row ->
                                places.add(new QueueSampling.Place(row.id(), REASONS.get(row.reason()), random)));
            }
        }
        return places;
    }
}
