package org.auscult.registry;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.Optional;
import org.auscult.access.account.Account;
import org.auscult.base.Queries;
import org.auscult.learn.model.Task;
import org.jspecify.annotations.Nullable;

/** Changes the active model, and adds that to the history. It checks no role, and its caller holds {@link ModelStore#lock}. */
@ApplicationScoped
@Transactional
public class ModelSwitch {

    @Inject
    private Queries queries;

    @Inject
    private Clock clock;

    @Inject
    private ModelStore modelStore;

    public ModelChange activate(
            StoredModel model, ModelChange.Kind kind, @Nullable Account by, String evidence, String reason) {
        modelStore.activeModel(model.getTask()).ifPresent(active -> active.setActive(false));
        queries.flush(); // The database allows no moment with two active models.
        long changes =
                queries.jpql(Long.class, "select count(*) from ModelChange").one();
        model.setActive(true);
        return queries.persist(new ModelChange(changes + 1, model, kind, by, evidence, reason, clock.instant()));
    }

    /** The model to which a rollback would return. */
    public Optional<StoredModel> fallbackOf(Task task) {
        return history(task).fallback();
    }

    ModelHistory history(Task task) {
        return new ModelHistory(queries.jpql(
                        ModelChange.class,
                        "from ModelChange c join fetch c.model m left join fetch c.madeBy where m.task = ?1 order by c.number",
                        task)
                .list());
    }
}
