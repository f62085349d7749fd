package org.auscult.annotation.campaign;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.access.Roles;
import org.auscult.access.account.Caller;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.AuditTrail;
import org.auscult.access.audit.Audited;
import org.auscult.annotation.ImportCatalogue;
import org.auscult.annotation.Outcomes;
import org.auscult.base.Paging;
import org.auscult.base.RefusedException;
import org.auscult.base.Slice;
import org.auscult.base.Sql;

@Stateless
@RolesAllowed(Roles.ADMIN)
public class Campaigns {
    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Caller caller;

    @Inject
    private AuditTrail trail;

    @Inject
    private ImportCatalogue imports;

    @Inject
    private Outcomes outcomes;

    public CampaignStatus start(CampaignPlan plan) {
        var campaign = new Campaign(plan.name(), plan.opinions(), plan.prefilling(), caller.account());
        List<UUID> chosen = chosenBy(plan);
        entities.persist(campaign);
        int added = entities.createNativeQuery(
                        "insert into campaign_recording select :campaign, id from live_recording where id = any(:ids)")
                .setParameter("campaign", campaign.getId())
                .setParameter("ids", chosen.toArray(UUID[]::new))
                .executeUpdate();
        if (added == 0) {
            throw RefusedException.invalid("No recording matches, so the campaign would be empty.");
        }
        outcomes.update(chosen);
        trail.record(Act.STARTED_CAMPAIGN, campaign.getId(), "");
        return get(campaign.getId());
    }

    /** Its recordings lose their place at the front of queues, and the opinions that they have by now are enough. */
    @Audited(Act.CLOSED_CAMPAIGN)
    public CampaignStatus close(UUID id) {
        find(id).close();
        outcomes.update(recordingsOf(id));
        return get(id);
    }

    public CampaignStatus get(UUID id) {
        return withProgress(List.of(find(id))).getFirst();
    }

    /** The newest first. */
    public Slice<CampaignStatus> all(Paging paging) {
        return new Slice<>(
                withProgress(
                        paging.fetch(entities.createQuery("from Campaign order by createdAt desc", Campaign.class))),
                entities.createQuery("select count(c) from Campaign c", Long.class)
                        .getSingleResult());
    }

    public List<ImportCatalogue.Choice> imports() {
        return imports.choices();
    }

    /** Without those that have been voided since. */
    public List<UUID> recordingsOf(UUID id) {
        return Sql.query(
                        entities,
                        "select r.id from campaign_recording m join live_recording r on r.id = m.recording_id where m.campaign_id = :id",
                        UUID.class)
                .setParameter("id", find(id).getId())
                .getResultList();
    }

    private Campaign find(UUID id) {
        return RefusedException.unlessFound(entities.find(Campaign.class, id), "campaign");
    }

    private List<UUID> chosenBy(CampaignPlan plan) {
        if (Stream.of(plan.recordings(), plan.importId(), plan.clinic())
                        .filter(Objects::nonNull)
                        .count()
                != 1) {
            throw RefusedException.invalid("Give exactly one of recordings, importId and clinic.");
        }
        if (plan.recordings() != null) {
            return allLive(plan.recordings());
        }
        return plan.importId() != null
                ? imports.recordingsOf(plan.importId())
                : Objects.requireNonNull(plan.clinic()).select(entities);
    }

    private List<UUID> allLive(List<UUID> ids) {
        Set<UUID> live = new HashSet<>(
                Sql.forIds(entities, "select id from live_recording where id = any(:ids)", UUID.class, ids));
        for (UUID id : ids) {
            if (!live.contains(id)) {
                throw RefusedException.invalid("The recording " + id + " does not exist or has been voided.");
            }
        }
        return ids;
    }

    private List<CampaignStatus> withProgress(List<Campaign> campaigns) {
        Map<UUID, CampaignProgress> progress = Sql.forIds(
                        entities,
                        """
                select m.campaign_id, count(*) as recordings,
                       count(*) filter (where o.standing = 'DISPUTED') as disputed,
                       count(*) filter (where o.standing = 'AGREED') as agreed,
                       count(*) filter (where o.standing = 'ADJUDICATED') as adjudicated
                from campaign_recording m join live_recording r on r.id = m.recording_id
                left join annotation_outcome o on o.id = r.id
                where m.campaign_id = any(:ids) group by m.campaign_id
                """,
                        CampaignProgress.class,
                        campaigns.stream().map(Campaign::getId).toList())
                .stream()
                .collect(Collectors.toMap(CampaignProgress::campaignId, Function.identity()));
        return campaigns.stream()
                .map(campaign -> new CampaignStatus(
                        campaign,
                        progress.getOrDefault(campaign.getId(), new CampaignProgress(campaign.getId(), 0, 0, 0, 0))))
                .toList();
    }
}
