package org.auscult.registry;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.auscult.base.Queries;
import org.auscult.base.RefusedException;
import org.auscult.learn.model.DamagedBundleException;
import org.auscult.learn.model.ModelBundle;
import org.auscult.learn.model.ModelCard;
import org.auscult.learn.model.Task;

/** The stored models and their bundles. It checks no role, so it is for services and batch jobs only. */
@ApplicationScoped
@Transactional
public class ModelStore {

    private static final Logger LOG = Logger.getLogger(ModelStore.class.getName());

    @Inject
    private Queries queries;

    @Inject
    private Clock clock;

    protected ModelStore() {}

    /** For commands, which have no container. */
    @SuppressWarnings("UnnecessaryAssignment") // Nothing injects in a command.
    public ModelStore(Queries queries, Clock clock) {
        this.queries = queries;
        this.clock = clock;
    }

    /** Stores a candidate, which does nothing until a person promotes it. The same bundle twice gives the same row. */
    public StoredModel register(ModelBundle bundle) {
        return store(bundle, StoredModel.trained(bundle, clock.instant()));
    }

    public Optional<StoredModel> activeModel(Task task) {
        return queries.jpql(StoredModel.class, "from StoredModel where task = ?1 and active", task)
                .first();
    }

    public StoredModel requireActiveModel(Task task) {
        return activeModel(task)
                .orElseThrow(() -> RefusedException.conflict("No " + task.slug() + " model is active."));
    }

    public List<StoredModel> activeModels() {
        return queries.jpql(StoredModel.class, "from StoredModel where active").list();
    }

    public ModelPolicy policy() {
        return ModelPolicy.of(
                queries.jpql(TaskMode.class, "from TaskMode").list(),
                queries.jpql(StoredModel.class, "from StoredModel m left join fetch m.uploadedBy")
                        .list());
    }

    public StoredModel model(UUID id) {
        return queries.get(StoredModel.class, id, "model");
    }

    public ModelBundle bundle(UUID id) {
        try {
            return ModelBundle.read(bytes(id));
        } catch (DamagedBundleException e) {
            throw new IllegalStateException("The stored model " + id + " is damaged", e);
        }
    }

    /** Drops the bundle from memory, so that one transaction can read the cards of all. */
    public ModelCard card(UUID id) {
        return detachedBundle(id).card();
    }

    /** Completes the rows of release 0.1.0. A model whose bundle is damaged stays unproven. */
    void copyFromOlderBundles() {
        for (StoredModel model : queries.jpql(StoredModel.class, "from StoredModel where reliability is null")
                .list()) {
            try {
                model.copyFrom(detachedBundle(model.getId()));
            } catch (IllegalStateException e) {
                LOG.log(Level.WARNING, e, () -> "Could not read the model " + model.getBundleId());
            }
        }
    }

    private ModelBundle detachedBundle(UUID id) {
        ModelBundle bundle = bundle(id);
        queries.detach(queries.get(ModelFile.class, id, "model"));
        return bundle;
    }

    /** Makes other transactions, on any node, wait before they add a model or change an active one. */
    public void lock() {
        queries.executeSql("lock table model_change in exclusive mode");
    }

    byte[] bytes(UUID id) {
        return queries.get(ModelFile.class, id, "model").bytes();
    }

    /** Returns the model that was given, or else the one that already has this bundle. */
    StoredModel store(ModelBundle bundle, StoredModel model) {
        lock();
        return queries.jpql(StoredModel.class, "from StoredModel where bundleId = ?1", bundle.id())
                .first()
                .orElseGet(() -> {
                    queries.persist(model);
                    queries.persist(new ModelFile(model, bundle.toBytes()));
                    return model;
                });
    }
}
