package org.auscult.registry;

import jakarta.annotation.PostConstruct;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import org.auscult.learn.model.ModelBundle;
import org.auscult.learn.model.StarterModels;
import org.auscult.learn.model.Task;

/** Stores the starter models of this release. One replaces an older starter, but never a model that the clinic chose. */
@Singleton
@Startup
public class StarterInstaller {

    @PersistenceContext
    private EntityManager entities;

    @PostConstruct
    void installAll() {
        // Another node may be starting at the same moment.
        entities.createNativeQuery("lock table stored_model in exclusive mode").executeUpdate();
        for (Task task : Task.values()) {
            StarterModels.of(task).ifPresent(this::install);
        }
    }

    private void install(ModelBundle bundle) {
        List<StoredModel> stored = entities.createQuery("from StoredModel where task = :task", StoredModel.class)
                .setParameter("task", bundle.task())
                .getResultList();
        if (stored.stream().anyMatch(model -> model.getBundleId().equals(bundle.id()))) {
            return;
        }
        var starter = new StoredModel(bundle, true);
        if (stored.stream().filter(StoredModel::isActive).allMatch(StoredModel::isStarter)) {
            stored.forEach(model -> model.setActive(false));
            entities.flush();
            starter.setActive(true);
        }
        entities.persist(starter);
        entities.persist(new ModelFile(starter, bundle.toBytes()));
    }
}
