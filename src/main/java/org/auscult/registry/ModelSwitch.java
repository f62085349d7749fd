package org.auscult.registry;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import org.auscult.access.account.Account;
import org.auscult.learn.model.Task;
import org.jspecify.annotations.Nullable;

/** Changes the active model, and writes that down. It checks no role, and its caller holds {@link ModelStore#lock}. */
@ApplicationScoped
@Transactional
public class ModelSwitch {

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private ModelStore modelStore;

    public ModelChange activate(
            StoredModel model, ModelChange.Kind kind, @Nullable Account by, String evidence, String reason) {
        modelStore.activeModel(model.getTask()).ifPresent(active -> active.setActive(false));
        entities.flush(); // The database allows no moment with two active models.
        long changes = entities.createQuery("select count(*) from ModelChange", Long.class)
                .getSingleResult();
        model.setActive(true);
        var change = new ModelChange(changes + 1, model, kind, by, evidence, reason);
        entities.persist(change);
        return change;
    }

    ModelHistory history(Task task) {
        return new ModelHistory(entities.createQuery(
                        "from ModelChange c join fetch c.model m left join fetch c.madeBy where m.task = :task order by c.number",
                        ModelChange.class)
                .setParameter("task", task)
                .getResultList());
    }
}
