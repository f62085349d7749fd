package org.auscult.annotation.campaign;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.auscult.access.Repository;
import org.auscult.base.Conditions;
import org.auscult.base.Paging;
import org.auscult.base.Slice;
import org.auscult.base.Text;

/** The recordings of campaigns. Voided ones never count. */
@ApplicationScoped
class CampaignRepository extends Repository {

    private static final String MEMBERS = " from campaign_recording m join live_recording r on r.id = m.recording_id ";

    record Member(UUID id, String standing, long opinions, String[] skips) {}

    /** @param recordingIds found by a query of the caller's */
    void persist(UUID campaignId, List<UUID> recordingIds) {
        forAllPatients()
                .executeSql(
                        "insert into campaign_recording select ?1, id from live_recording where id = any(?2)",
                        campaignId,
                        recordingIds);
    }

    /** Not one that is older than the closing of another on its recordings, whose demand only a new campaign replaces. */
    Optional<UUID> openLike(Campaign campaign, List<UUID> recordingIds) {
        return forAllPatients()
                .sql(
                        UUID.class,
                        """
                select id from campaign c
                where closed_at is null and name = ?1 and opinions = ?2 and prefilling = ?3
                    and array(select r.id %s where m.campaign_id = c.id order by 1)
                        = array(select id from recording where id = any(?4) order by 1)
                    and not exists (select from campaign other join campaign_recording on campaign_id = other.id
                                    where other.closed_at >= c.created_at and recording_id = any(?4))
                """.formatted(MEMBERS),
                        campaign.getName(),
                        campaign.getOpinions(),
                        campaign.isPrefilling(),
                        recordingIds)
                .first();
    }

    List<UUID> recordingsOf(UUID campaignId) {
        return forCaller()
                .sql(UUID.class, "select r.id" + MEMBERS + "where m.campaign_id = ?1", campaignId)
                .list();
    }

    List<UUID> matching(ClinicFilter filter) {
        Conditions where = new Conditions()
                .and("exam_id is not null")
                .and(
                        "kind = :kind",
                        filter.kind() == null ? null : filter.kind().name())
                .and(
                        "site = :site",
                        filter.site() == null ? null : filter.site().name())
                .and("lower(device) = lower(:device)", Text.tidy(filter.device()))
                .andBetween("filed_at", filter.from(), filter.to());
        return forCaller()
                .sql(UUID.class, "select id from live_recording" + where.clause())
                .with(where.parameters())
                .list();
    }

    /** A campaign without recordings has no row. */
    List<CampaignProgress> progressOf(List<UUID> campaignIds) {
        return forCaller()
                .sql(CampaignProgress.class, """
                        select m.campaign_id, count(*) as recordings,
                               count(*) filter (where o.standing = 'DISPUTED') as disputed,
                               count(*) filter (where o.standing = 'AGREED') as agreed,
                               count(*) filter (where o.standing = 'ADJUDICATED') as adjudicated
                        %s left join annotation_outcome o on o.id = r.id
                        where m.campaign_id = any(?1) group by m.campaign_id
                        """.formatted(MEMBERS), campaignIds)
                .list();
    }

    Slice<Member> membersOf(CampaignProgress campaign, Paging paging) {
        return forCaller()
                .sql(Member.class, """
                        select r.id, coalesce(o.standing, 'WAITING') as standing,
                               count(*) filter (where w.opinion_given and (c.prefilling or w.suggested is null)) as opinions,
                               array_remove(array_agg(w.skip_reason), null) as skips
                        %s join campaign c on c.id = m.campaign_id
                        left join annotation_outcome o on o.id = r.id left join worksheet w on w.recording_id = r.id
                        where m.campaign_id = ?1
                        group by r.id, o.standing order by count(w.skip_reason) desc, opinions desc, r.id
                        """.formatted(MEMBERS), campaign.campaignId())
                .slice(paging, campaign.recordings());
    }

    List<ResultArchive.Original> originalsOf(Set<UUID> ids) {
        return forCaller()
                .sql(
                        ResultArchive.Original.class,
                        "select id, sha256 from recording where id = any(?1) order by id",
                        ids)
                .list();
    }
}
