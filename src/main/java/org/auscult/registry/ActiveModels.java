package org.auscult.registry;

import jakarta.annotation.PreDestroy;
import jakarta.annotation.security.PermitAll;
import jakarta.ejb.AccessTimeout;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Singleton;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.auscult.learn.model.Ensemble;
import org.auscult.sound.SoundKind;

/**
 * Keeps the active models loaded. It asks the database every time, so a change of model needs no restart. A replaced
 * model is closed at the next call, which is safe because one analysis runs at a time.
 */
@Singleton
@DependsOn("StarterInstaller")
@PermitAll
@AccessTimeout(-1)
public class ActiveModels {

    private final Map<UUID, Ensemble> loaded = new HashMap<>();

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private ModelStore modelStore;

    /** In a transaction of its own, so that the caller can still record that a model failed to load. */
    @TransactionAttribute(TransactionAttributeType.REQUIRES_NEW)
    public List<Ensemble> forKind(SoundKind kind) {
        List<StoredModel> active = entities.createQuery("from StoredModel where active", StoredModel.class)
                .getResultList();
        unloadAllBut(active.stream().map(StoredModel::getId).toList());
        return active.stream()
                .filter(model -> model.getTask().kind() == kind)
                .sorted(Comparator.comparing(StoredModel::getTask))
                .map(model -> loaded.computeIfAbsent(model.getId(), id -> Ensemble.load(modelStore.bundle(id))))
                .toList();
    }

    @PreDestroy
    void unloadAll() {
        unloadAllBut(List.of());
    }

    private void unloadAllBut(List<UUID> kept) {
        loaded.forEach((id, model) -> {
            if (!kept.contains(id)) {
                model.close();
            }
        });
        loaded.keySet().retainAll(kept);
    }
}
