package org.auscult.lab.monitoring;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import org.auscult.access.Repository;

@ApplicationScoped
class ServiceFigureRepository extends Repository {

    /** The driver gives the session the server's time zone, in which the months begin. A follow-up is due as on the worklist. */
    List<ServiceMonth> since(Instant start, Instant today) {
        return forCaller().sql(ServiceMonth.class, """
                with seen as materialized (
                    select p.clinic_id, to_char(e.recorded_at, 'YYYY-MM') as month, e.plan,
                        e.urgency = 'URGENT' or coalesce(e.dangerous, false) as urgent,
                        json_array_length(cast(e.retakes as json)) as retakes,
                        (select cast(extract(epoch from min(signed_at) - e.sent_at) as double precision) / 60
                         from report r, cast(cast(r.json as json) ->> 'signedAt' as timestamptz) signed_at
                         where r.exam_id = e.id and signed_at >= e.sent_at) as wait,
                        e.plan = 'REVIEW' and e.acknowledged_at is null and e.review_at < ?2 and not exists (
                            select from exam later
                            where later.patient_id = e.patient_id and later.status <> 'VOIDED' and later.recorded_at > e.recorded_at
                                and (later.recorded_at >= e.review_at or later.review_at is not null)) as overdue,
                        (select count(*) from delivery d where d.exam_id = e.id and d.state = 'FAILED') as failed
                    from exam e join patient p on p.id = e.patient_id
                    where e.status <> 'VOIDED' and e.recorded_at >= ?1)
                select c.name, month, count(*) as exams,
                    count(wait) filter (where not urgent) as routine,
                    percentile_cont(0.5) within group (order by wait) filter (where not urgent) as routine_median,
                    percentile_cont(0.9) within group (order by wait) filter (where not urgent) as routine_90th,
                    count(wait) filter (where urgent) as urgent,
                    percentile_cont(0.5) within group (order by wait) filter (where urgent) as urgent_median,
                    percentile_cont(0.9) within group (order by wait) filter (where urgent) as urgent_90th,
                    cast(sum(retakes) as bigint) as retakes,
                    count(*) filter (where plan in ('REFER', 'EMERGENCY')) as referrals,
                    count(*) filter (where overdue) as overdue,
                    cast(sum(failed) as bigint) as failed
                from seen join clinic c on c.id = clinic_id
                group by c.name, month order by c.name, month desc
                """, start, today).list();
    }
}
