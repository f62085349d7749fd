package org.auscult.lab.comparison;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.auscult.access.Roles;
import org.auscult.access.account.Caller;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.Audited;
import org.auscult.base.Queries;
import org.auscult.base.RefusedException;
import org.auscult.lab.dataset.DatasetFiles;
import org.auscult.learn.model.ModelBundle;
import org.auscult.registry.ModelChange;
import org.auscult.registry.ModelMode;
import org.auscult.registry.ModelPolicy;
import org.auscult.registry.ModelStore;
import org.auscult.registry.ModelSwitch;
import org.auscult.registry.StoredModel;
import org.jspecify.annotations.Nullable;

@Stateless
@RolesAllowed(Roles.ADMIN)
public class Promotions {

    @Inject
    private Queries queries;

    @Inject
    private ModelStore modelStore;

    @Inject
    private ModelSwitch modelSwitch;

    @Inject
    private Caller caller;

    @Inject
    private DatasetFiles datasets;

    /** Only comparisons with the model that is active now count. */
    public Evidence evidence(UUID candidateId) {
        Map<String, ComparisonResult> results = new LinkedHashMap<>();
        queries.jpql(ModelComparison.class, """
                        from ModelComparison c join fetch c.active a join fetch c.version
                        where c.candidate = ?1 and a.active and c.result is not null order by c.requestedAt desc
                        """, modelStore.model(candidateId))
                .list()
                .forEach(done -> results.put(
                        "Against " + done.getActive().getBundleId() + " on "
                                + done.getVersion().getTitle(),
                        Objects.requireNonNull(done.getResult())));
        ModelBundle bundle = modelStore.bundle(candidateId);
        return Evidence.of(results, bundle.reliability(), bundle.trust()).withWithdrawn(withdrawnFrom(bundle));
    }

    /** Whether its task advises now, and would not with this model. */
    public boolean wouldStopAdvice(UUID candidateId) {
        StoredModel candidate = modelStore.model(candidateId);
        ModelPolicy policy = modelStore.policy();
        return policy.modeOf(candidate) != ModelMode.ADVISES
                && modelStore
                        .activeModel(candidate.getTask())
                        .filter(active -> policy.modeOf(active) == ModelMode.ADVISES)
                        .isPresent();
    }

    /** Those whom the active model has heard too do not count, since it is in service with them already. */
    private int withdrawnFrom(ModelBundle candidate) {
        Set<String> heard = candidate.card().data().heardOf(datasets.withdrawnSubjects());
        return heard.size()
                - modelStore
                        .activeModel(candidate.task())
                        .map(active -> modelStore
                                .bundle(active.getId())
                                .card()
                                .data()
                                .heardOf(heard)
                                .size())
                        .orElse(0);
    }

    /** The next analysis uses the model. Earlier results stay as they are. */
    @Audited(Act.PROMOTED_MODEL)
    public ModelChange promote(UUID candidateId, @Nullable String reason) {
        modelStore.lock();
        StoredModel candidate = modelStore.model(candidateId);
        if (candidate.isActive()) {
            throw RefusedException.conflict(candidate.getBundleId() + " is already the active model.");
        }
        Evidence evidence = evidence(candidateId);
        return modelSwitch.activate(
                candidate, ModelChange.Kind.PROMOTION, caller.account(), evidence.inFull(), evidence.accept(reason));
    }

    /** Takes the model that is to be given up, so that a second click or a stale page cannot undo another promotion. */
    @Audited(Act.ROLLED_BACK_MODEL)
    public ModelChange rollBack(UUID activeId) {
        modelStore.lock();
        StoredModel active = modelStore.model(activeId);
        if (!active.isActive()) {
            throw RefusedException.conflict(
                    active.getBundleId() + " is not the active model, so there is nothing to roll back.");
        }
        StoredModel fallback = modelSwitch
                .fallbackOf(active.getTask())
                .orElseThrow(() -> RefusedException.conflict("There is no earlier model to return to."));
        int withdrawn = withdrawnFrom(modelStore.bundle(fallback.getId()));
        if (withdrawn > 0) {
            throw RefusedException.conflict(fallback.getBundleId() + " cannot return: " + withdrawn
                    + " of the patients whom it learned from withdrew their consent or were erased."
                    + " Promote another model, such as the starter, or set the task to research.");
        }
        return modelSwitch.activate(
                fallback, ModelChange.Kind.ROLLBACK, caller.account(), "In place of " + active.getBundleId() + ".", "");
    }
}
