package org.auscult.lab.imports;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.auscult.access.Roles;
import org.auscult.access.account.Caller;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.Audited;
import org.auscult.base.Paging;
import org.auscult.base.Queries;
import org.auscult.base.RefusedException;
import org.auscult.base.Slice;
import org.auscult.base.Text;
import org.auscult.corpus.layout.NamedColumns;
import org.auscult.jobs.WorkRequested;
import org.auscult.sound.SoundKind;
import org.jspecify.annotations.Nullable;

@Stateless
@RolesAllowed(Roles.ADMIN)
public class Imports {

    @Inject
    private Queries queries;

    @Inject
    private ImportItemRepository items;

    @Inject
    private ErasedPatientRepository erased;

    @Inject
    private Caller caller;

    @Inject
    private UploadedFiles files;

    @Inject
    private Event<WorkRequested> requested;

    /** A name that is taken gets a number, since datasets tell their sources apart by name. */
    @Audited(Act.BEGAN_IMPORT)
    public DatasetImport begin(@Nullable String name) {
        String wished = tidied(name);
        List<String> taken = queries.jpql(
                        String.class, "select name from DatasetImport where locate(?1, name) = 1", wished)
                .list();
        String free = wished;
        for (int number = 2; taken.contains(free); number++) {
            free = wished + " (" + number + ")";
        }
        var begun = new DatasetImport(free, caller.stamp());
        begun.screened(erased.count(), null); // Its preview leaves out those who are erased already.
        return queries.persist(begun);
    }

    /** Refuses a file before its sender has spent the time to send it. */
    public void requireReceiving(UUID id) {
        get(id).requireReceiving();
    }

    /** Takes a ZIP archive, an audio file or a label file, in place of any earlier one of that name. */
    public void receive(UUID id, ImportFile file) {
        lock(id).receiveFile();
        files.put(id, file.name(), file.content().path());
    }

    /** Reads the files that were sent, or reads them again with other columns. */
    public DatasetImport preview(UUID id, NamedColumns columns) {
        DatasetImport sent = lock(id);
        if (files.namesOf(id).isEmpty()) {
            sent.requireReceiving();
            throw RefusedException.invalid("No file has been sent for this import.");
        }
        sent.read(columns);
        requested.fire(new WorkRequested(ImportJob.class));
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
                queries.remove(started);
                started = lock(earlier.get().getId());
            }
        }
        started.start();
        requested.fire(new WorkRequested(ImportJob.class));
        return started;
    }

    /** The import that already brought what a previewed one holds. */
    public Optional<DatasetImport> repeatedBy(DatasetImport previewed) {
        return queries.jpql(DatasetImport.class, """
                        select earlier from DatasetImport earlier join DatasetImport i on i.id = ?1
                        where earlier.contentHash = i.contentHash and earlier.kind = i.kind and earlier <> i
                            and earlier.state in (IMPORTING, INTERRUPTED, DONE)
                        order by earlier.createdAt
                        """, previewed.getId()).first();
    }

    @Audited(Act.DISCARDED_IMPORT)
    public void discard(UUID id) {
        DatasetImport unwanted = lock(id);
        if (!unwanted.isDiscardable()) {
            throw RefusedException.conflict("An import that is at work, or has filed recordings, cannot be discarded.");
        }
        queries.remove(unwanted);
    }

    /** Frozen versions keep the name that it had. */
    @Audited(Act.RENAMED_IMPORT)
    public DatasetImport rename(UUID id, @Nullable String name, @Nullable String nameSeen) {
        String wished = tidied(name);
        DatasetImport renamed = lock(id);
        RefusedException.requireUnchanged(nameSeen, renamed.getName(), "the name");
        if (queries.jpql(Long.class, "select count(*) from DatasetImport where name = ?1 and id <> ?2", wished, id)
                        .one()
                > 0) {
            throw RefusedException.conflict("There is an import called " + wished + " already.");
        }
        renamed.rename(wished);
        return renamed;
    }

    public DatasetImport get(UUID id) {
        return queries.get(DatasetImport.class, id, "import");
    }

    /** The newest first. */
    public Slice<DatasetImport> list(Paging paging) {
        return queries.jpql(
                        DatasetImport.class, "from DatasetImport i join fetch i.createdBy order by i.createdAt desc")
                .slice(paging);
    }

    /** The finished imports that hold this kind of sound, the oldest first. */
    public List<DatasetImport> holding(SoundKind kind) {
        return items.importsHolding(kind);
    }

    public Slice<RefusedFile> refusedFiles(UUID id, Paging paging) {
        return items.refusedBy(get(id).getId(), paging);
    }

    private static String tidied(@Nullable String name) {
        return Text.required(name, "name", 200);
    }

    public DatasetImport lock(UUID id) {
        return queries.lock(DatasetImport.class, id, "import");
    }
}
