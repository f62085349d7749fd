package org.auscult.annotation.campaign;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
import org.auscult.annotation.LiveRecordingRepository;
import org.auscult.annotation.OutcomeRepository;
import org.auscult.base.Inputs;
import org.auscult.base.Paging;
import org.auscult.base.Queries;
import org.auscult.base.RefusedException;
import org.auscult.base.Slice;

@Stateless
@RolesAllowed(Roles.ADMIN)
public class Campaigns {

    private static final int MOST_NAMED = 20;

    @Inject
    private Queries queries;

    @Inject
    private CampaignRepository repository;

    @Inject
    private LiveRecordingRepository recordings;

    @Inject
    private Clock clock;

    @Inject
    private Caller caller;

    @Inject
    private AuditTrail trail;

    @Inject
    private ImportCatalogue imports;

    @Inject
    private OutcomeRepository outcomes;

    /** A repeat, as after a lost answer or from a second tab, gets the open campaign that asks for the same. */
    public CampaignStatus start(CampaignPlan plan) {
        var campaign = new Campaign(plan.name(), plan.opinions(), plan.prefilling(), caller.stamp());
        List<UUID> chosen = new ArrayList<>();
        Inputs.requireAll(() -> Inputs.requireValid(campaign), () -> chosen.addAll(chosenBy(plan)));
        queries.lockKey("campaign " + campaign.getName());
        Optional<UUID> same = repository.openLike(campaign, chosen);
        if (same.isPresent()) {
            return get(same.get());
        }
        queries.persist(campaign);
        repository.persist(campaign.getId(), chosen);
        outcomes.update(chosen);
        trail.record(Act.STARTED_CAMPAIGN, campaign.getId(), "");
        return get(campaign.getId());
    }

    /** Its recordings lose their place at the front of queues. Those with too few opinions stay without a result. */
    @Audited(Act.CLOSED_CAMPAIGN)
    public CampaignStatus close(UUID id) {
        find(id).close(clock.instant());
        return get(id);
    }

    public CampaignStatus get(UUID id) {
        return withProgress(List.of(find(id))).getFirst();
    }

    /** The newest first. */
    public Slice<CampaignStatus> all(Paging paging) {
        return queries.jpql(Campaign.class, "from Campaign order by createdAt desc")
                .slice(paging)
                .mapAll(this::withProgress);
    }

    public List<ImportCatalogue.Choice> imports() {
        return imports.choices();
    }

    /** Without those that have been voided since. */
    public List<UUID> recordingsOf(UUID id) {
        return repository.recordingsOf(find(id).getId());
    }

    private Campaign find(UUID id) {
        return queries.get(Campaign.class, id, "campaign");
    }

    private List<UUID> chosenBy(CampaignPlan plan) {
        if (Stream.of(plan.recordings(), plan.importId(), plan.clinic())
                        .filter(Objects::nonNull)
                        .count()
                != 1) {
            throw RefusedException.invalid("Give exactly one of recordings, importId and clinic.");
        }
        List<UUID> chosen;
        if (plan.recordings() != null) {
            chosen = allLive(plan.recordings());
        } else if (plan.importId() != null) {
            chosen = recordings.liveAmong(imports.recordingsOf(plan.importId()));
        } else {
            chosen = repository.matching(Inputs.requireValid(Objects.requireNonNull(plan.clinic())));
        }
        if (chosen.isEmpty()) {
            throw RefusedException.invalid("No recording matches, so the campaign would be empty.");
        }
        return chosen;
    }

    private List<UUID> allLive(List<UUID> ids) {
        Set<UUID> live = new HashSet<>(recordings.liveAmong(ids));
        List<String> errors = ids.stream()
                .filter(id -> !live.contains(id))
                .distinct()
                .limit(MOST_NAMED)
                .map(id -> "The recording " + id + " does not exist or has been voided.")
                .toList();
        if (!errors.isEmpty()) {
            throw RefusedException.invalid(errors);
        }
        return ids;
    }

    private List<CampaignStatus> withProgress(List<Campaign> campaigns) {
        Map<UUID, CampaignProgress> progress =
                repository.progressOf(campaigns.stream().map(Campaign::getId).toList()).stream()
                        .collect(Collectors.toMap(CampaignProgress::campaignId, Function.identity()));
        return campaigns.stream()
                .map(campaign -> new CampaignStatus(
                        campaign,
                        progress.getOrDefault(campaign.getId(), new CampaignProgress(campaign.getId(), 0, 0, 0, 0))))
                .toList();
    }
}
