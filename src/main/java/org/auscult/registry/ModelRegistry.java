package org.auscult.registry;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.auscult.access.Roles;
import org.auscult.access.account.Caller;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.AuditTrail;
import org.auscult.access.audit.Audited;
import org.auscult.base.Paging;
import org.auscult.base.Queries;
import org.auscult.base.RefusedException;
import org.auscult.base.Slice;
import org.auscult.base.Slugs;
import org.auscult.learn.model.DamagedBundleException;
import org.auscult.learn.model.Ensemble;
import org.auscult.learn.model.ModelBundle;
import org.auscult.learn.model.Task;
import org.jspecify.annotations.Nullable;

@Stateless
@RolesAllowed(Roles.ADMIN)
public class ModelRegistry {

    /** Twice the largest network at its paper's size. A bundle is held in memory several times over while it is read. */
    public static final long MOST_BYTES = 100 << 20;

    @Inject
    private Queries queries;

    @Inject
    private ModelStore modelStore;

    @Inject
    private ModelSwitch modelSwitch;

    @Inject
    private Caller caller;

    @Inject
    private AuditTrail trail;

    @Inject
    private Event<ModeChanged> modeChanged;

    /** The newest first. */
    public Slice<StoredModel> all(Paging paging) {
        return queries.jpql(
                        StoredModel.class,
                        "from StoredModel m left join fetch m.uploadedBy order by m.storedAt desc, m.id")
                .slice(paging);
    }

    /** One for each task that has an active model. */
    public List<TaskAssignment> assignments() {
        ModelPolicy policy = modelStore.policy();
        return Arrays.stream(Task.values())
                .flatMap(task -> modelStore.activeModel(task).stream())
                .map(active -> new TaskAssignment(
                        active,
                        policy.modeOf(active),
                        modelSwitch.fallbackOf(active.getTask()).orElse(null)))
                .toList();
    }

    /** The newest first. */
    public Slice<ModelChange> history(Paging paging) {
        return queries.jpql(
                        ModelChange.class,
                        "from ModelChange c join fetch c.model m left join fetch m.uploadedBy left join fetch c.madeBy order by c.number desc")
                .slice(paging);
    }

    public StoredModel get(UUID id) {
        return modelStore.model(id);
    }

    public ModelDetails sheet(UUID id) {
        ModelBundle bundle = modelStore.bundle(id);
        return new ModelDetails(
                modelStore.model(id), bundle.model().design(), bundle.card(), bundle.trust(), bundle.reliability());
    }

    @Audited(Act.DOWNLOADED_MODEL)
    public byte[] download(UUID id) {
        return modelStore.bytes(id);
    }

    /** Stores a bundle as a candidate, once it has been seen to work. The same bundle twice gives the same model. */
    @Audited(Act.UPLOADED_MODEL)
    public StoredModel upload(Path file) {
        ModelBundle bundle = verified(file);
        return modelStore.store(bundle, StoredModel.uploaded(bundle, caller.stamp()));
    }

    /** Sets the mode of a task. It takes the active model, so that a stale page cannot let a different one advise. */
    public void setMode(UUID activeId, @Nullable ModelMode mode, @Nullable ModelMode modeSeen) {
        if (mode == null) {
            throw RefusedException.invalid("The mode is missing. Use one of " + Slugs.all(ModelMode.class) + ".");
        }
        modelStore.lock();
        StoredModel active = modelStore.model(activeId);
        if (!active.isActive()) {
            throw RefusedException.conflict(
                    active.getBundleId() + " is not the active model, so it has no mode to set.");
        }
        RefusedException.requireUnchanged(modeSeen, modelStore.policy().modeOf(active), "the mode");
        if (mode == ModelMode.ADVISES) {
            active.approve();
        }
        queries.executeJpql("delete from TaskMode where task = ?1", active.getTask());
        queries.persist(new TaskMode(active.getTask(), mode));
        trail.record(Act.SET_MODEL_MODE, activeId, active.getTask().slug() + ": " + Slugs.of(mode));
        modeChanged.fire(new ModeChanged(active.getTask()));
    }

    private static ModelBundle verified(Path file) {
        try {
            if (Files.size(file) > MOST_BYTES) {
                throw RefusedException.tooLarge(
                        "The bundle is larger than the limit of " + (MOST_BYTES >> 20) + " MB.");
            }
            ModelBundle bundle = ModelBundle.read(Files.readAllBytes(file));
            new ZipFile(file.toFile())
                    .close(); // Reading stops before the index at the end, where a cut would go unseen.
            Ensemble.verify(bundle);
            return bundle;
        } catch (DamagedBundleException e) {
            throw RefusedException.invalid(String.valueOf(e.getMessage()));
        } catch (ZipException e) {
            throw RefusedException.invalid("The model bundle is damaged at its end: " + e.getMessage());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
