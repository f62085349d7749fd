package org.auscult.registry;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.auscult.learn.model.Ensemble;
import org.auscult.sound.SoundKind;

/**
 * Keeps the active models loaded, unless their task is off. It asks the database every time, so a change of model needs no restart. A replaced
 * model is closed at the next call, so each thread that analyses has an instance of its own.
 */
@Dependent
public class ActiveModels {

    private final Map<UUID, Ensemble> loaded = new HashMap<>();

    @Inject
    private ModelStore modelStore;

    public synchronized List<Ensemble> forKind(SoundKind kind) {
        ModelPolicy policy = modelStore.policy();
        List<StoredModel> active = modelStore.activeModels().stream()
                .filter(model -> policy.modeOf(model) != ModelMode.OFF)
                .toList();
        unloadAllBut(active.stream().map(StoredModel::getId).toList());
        return active.stream()
                .filter(model -> model.getTask().kind() == kind)
                .sorted(Comparator.comparing(StoredModel::getTask))
                .map(model -> loaded.computeIfAbsent(model.getId(), id -> Ensemble.load(modelStore.bundle(id))))
                .toList();
    }

    @PreDestroy
    synchronized void unloadAll() {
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
