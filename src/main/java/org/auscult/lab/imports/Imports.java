package org.auscult.lab.imports;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.auscult.access.Roles;
import org.auscult.access.account.Caller;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.Audited;
import org.auscult.base.Paging;
import org.auscult.base.RefusedException;
import org.auscult.base.Slice;
import org.auscult.base.Text;
import org.auscult.sound.SoundKind;
import org.jspecify.annotations.Nullable;

@Stateless
@RolesAllowed(Roles.ADMIN)
public class Imports {
    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Caller caller;

    @Inject
    private UploadedFiles files;

    @Inject
    private Event<ImportRequested> requested;

    /** A name that is taken gets a number, since datasets tell their sources apart by name. */
    @Audited(Act.BEGAN_IMPORT)
    public DatasetImport begin(@Nullable String name) {
        String wished = Text.required(name, "name", 200);
        List<String> taken = entities.createQuery(
                        "select name from DatasetImport where locate(:name, name) = 1", String.class)
                .setParameter("name", wished)
                .getResultList();
        String free = wished;
        for (int number = 2; taken.contains(free); number++) {
            free = wished + " (" + number + ")";
        }
        var begun = new DatasetImport(free, caller.account());
        entities.persist(begun);
        return begun;
    }

    /** Takes a ZIP archive, an audio file or a label file, in place of any earlier one of that name. */
    public void receive(UUID id, @Nullable String fileName, InputStream content) {
        lock(id).requireReceiving();
        files.put(id, fileName, content);
    }

    public DatasetImport preview(UUID id) {
        DatasetImport sent = lock(id);
        if (files.namesOf(id).isEmpty()) {
            sent.requireReceiving();
            throw RefusedException.invalid("No file has been sent for this import.");
        }
        sent.read();
        requested.fire(new ImportRequested());
        return sent;
    }

    /**
     * Starts or resumes an import. If the same files were imported before, that import takes this one's place.
     *
     * @param kind what the recordings without a position are of; null for the preview's guess
     */
    @Audited(Act.STARTED_IMPORT)
    public DatasetImport start(UUID id, @Nullable SoundKind kind) {
        DatasetImport started = lock(id);
        if (started.getState() == ImportState.PREVIEWED) {
            if (kind != null) {
                started.chooseKind(kind);
            }
            Optional<DatasetImport> earlier = repeatedBy(started);
            if (earlier.isPresent()) {
                entities.remove(started);
                started = lock(earlier.get().getId());
            }
        }
        started.start();
        requested.fire(new ImportRequested());
        return started;
    }

    /** The import that already brought what a previewed one holds. */
    public Optional<DatasetImport> repeatedBy(DatasetImport previewed) {
        return entities
                .createQuery("""
                        from DatasetImport where contentHash = :hash and kind = :kind and id <> :id
                          and state in (IMPORTING, INTERRUPTED, DONE) order by createdAt
                        """, DatasetImport.class)
                .setParameter("hash", previewed.contentHash())
                .setParameter("kind", previewed.getKind())
                .setParameter("id", previewed.getId())
                .getResultList()
                .stream()
                .findFirst();
    }

    @Audited(Act.DISCARDED_IMPORT)
    public void discard(UUID id) {
        DatasetImport unwanted = lock(id);
        if (!unwanted.isDiscardable()) {
            throw RefusedException.conflict("An import that is at work, or has filed recordings, cannot be discarded.");
        }
        entities.remove(unwanted);
    }

    public DatasetImport get(UUID id) {
        return RefusedException.unlessFound(entities.find(DatasetImport.class, id), "import");
    }

    /** The newest first. */
    public Slice<DatasetImport> list(Paging paging) {
        return new Slice<>(
                paging.fetch(entities.createQuery(
                        "from DatasetImport i join fetch i.createdBy order by i.createdAt desc", DatasetImport.class)),
                entities.createQuery("select count(*) from DatasetImport", Long.class)
                        .getSingleResult());
    }

    /** The finished imports that hold this kind of sound, the oldest first. */
    public List<DatasetImport> holding(SoundKind kind) {
        return entities.createQuery("""
                        from DatasetImport i where i.state = DONE and exists (
                          select 1 from ImportItem t join Recording r on r.id = t.recordingId
                          where t.importId = i.id and r.kind = :kind)
                        order by i.createdAt
                        """, DatasetImport.class)
                .setParameter("kind", kind)
                .getResultList();
    }

    public Slice<RefusedFile> refusedFiles(UUID id, Paging paging) {
        return new Slice<>(
                paging.fetch(entities.createQuery(
                                "select path, fault from ImportItem where importId = :id and fault is not null order by path",
                                RefusedFile.class)
                        .setParameter("id", id)),
                get(id).getRefused());
    }

    private DatasetImport lock(UUID id) {
        DatasetImport found = get(id);
        entities.refresh(found, LockModeType.PESSIMISTIC_WRITE);
        return found;
    }
}
