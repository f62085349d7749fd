package org.auscult.registry;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.Optional;
import java.util.UUID;
import org.auscult.base.RefusedException;
import org.auscult.learn.model.DamagedBundleException;
import org.auscult.learn.model.ModelBundle;
import org.auscult.learn.model.ModelCard;
import org.auscult.learn.model.Task;

/** Where bundles are kept. It checks no role, so it is for services and batch jobs only. */
@ApplicationScoped
@Transactional
public class ModelStore {

    @PersistenceContext
    private EntityManager entities;

    /** Stores a candidate, which does nothing until a person promotes it. The same bundle twice gives the same row. */
    public StoredModel register(ModelBundle bundle) {
        return store(bundle, StoredModel.trained(bundle));
    }

    public Optional<StoredModel> activeModel(Task task) {
        return Optional.ofNullable(
                entities.createQuery("from StoredModel where task = :task and active", StoredModel.class)
                        .setParameter("task", task)
                        .getSingleResultOrNull());
    }

    public StoredModel model(UUID id) {
        return RefusedException.unlessFound(entities.find(StoredModel.class, id), "model");
    }

    public ModelBundle bundle(UUID id) {
        try {
            return ModelBundle.read(bytes(id));
        } catch (DamagedBundleException e) {
            throw new IllegalStateException("The stored model " + id + " is damaged", e);
        }
    }

    /** Lets go of the bundle, so that one transaction can read the cards of all. */
    public ModelCard card(UUID id) {
        ModelCard card = bundle(id).card();
        entities.detach(entities.find(ModelFile.class, id));
        return card;
    }

    /** Makes other transactions, on any node, wait before they add a model or change an active one. */
    public void lock() {
        entities.createNativeQuery("lock table model_change in exclusive mode").executeUpdate();
    }

    byte[] bytes(UUID id) {
        return RefusedException.unlessFound(entities.find(ModelFile.class, id), "model")
                .bytes();
    }

    /** Returns the model that was given, or else the one that already has this bundle. */
    StoredModel store(ModelBundle bundle, StoredModel model) {
        lock();
        StoredModel known = entities.createQuery("from StoredModel where bundleId = :id", StoredModel.class)
                .setParameter("id", bundle.id())
                .getSingleResultOrNull();
        if (known != null) {
            return known;
        }
        entities.persist(model);
        entities.persist(new ModelFile(model, bundle.toBytes()));
        return model;
    }
}
