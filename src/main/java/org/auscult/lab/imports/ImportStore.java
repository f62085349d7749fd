package org.auscult.lab.imports;

import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import org.auscult.access.account.Stamp;
import org.auscult.base.Queries;
import org.auscult.base.Slugs;
import org.auscult.base.Text;
import org.auscult.clinic.patient.Sex;
import org.auscult.clinic.recording.CheckedAudio;
import org.auscult.clinic.recording.ResearchRecordings;
import org.auscult.clinic.recording.ResearchSubject;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Subject;
import org.auscult.jobs.Lease;
import org.auscult.jobs.Leases;
import org.jspecify.annotations.Nullable;

/** Stores an import's progress, a few files in each transaction, so that a crash loses little work. */
@ApplicationScoped
@Transactional
public class ImportStore {

    @Inject
    private Queries queries;

    @Inject
    private Leases leases;

    @Inject
    private ImportItemRepository items;

    @Inject
    private ResearchRecordings recordings;

    @Inject
    private UploadedFiles files;

    @Inject
    private Aliases aliases;

    @Inject
    private ErasedPatientRepository erased;

    @Inject
    private Clock clock;

    public List<UUID> working(int most) {
        return queries.jpql(
                        UUID.class,
                        "select id from DatasetImport where state in (READING, IMPORTING) order by createdAt")
                .limit(most)
                .list();
    }

    public DatasetImport held(Lease lease) {
        leases.hold(lease);
        return queries.lock(DatasetImport.class, lease.work(), "import");
    }

    public void previewed(Lease lease, UploadSummary summary, List<String> headers) {
        leases.finish(lease, () -> {
            DatasetImport work = held(lease);
            work.previewed(summary.preview(), summary.contentHash(), summary.likelyKind());
            work.offerHeaders(headers);
        });
    }

    /** Keeps the files, so that they need not be sent again once the user has said which column is which. */
    public void refuseForNow(Lease lease, String cause, List<String> headers) {
        leases.finish(lease, () -> {
            DatasetImport work = held(lease);
            work.end(ImportState.REFUSED, Text.tidy(cause));
            work.offerHeaders(headers);
        });
    }

    public List<UUID> unscreened(long erasures, int most) {
        return queries.sql(UUID.class, """
                select id from dataset_import i
                where erasures_seen < ?1 and state in ('RECEIVING', 'PREVIEWED', 'INTERRUPTED', 'REFUSED')
                  and exists (select from import_piece where import_id = i.id)
                order by created_at
                """, erasures).limit(most).list();
    }

    /** A label table gives a subject's own id back only as an alias. */
    public List<LabelledRecording> underAliases(List<LabelledRecording> recordings) {
        Map<String, String> codes = recordings.stream()
                .map(one -> one.subject().id())
                .distinct()
                .collect(toMap(id -> id, aliases::resolve));
        Map<String, String> aliasOf = aliases.all();
        return recordings.stream()
                .map(one -> one.with(one.subject()
                        .as(aliasOf.getOrDefault(
                                codes.get(one.subject().id()), one.subject().id()))))
                .toList();
    }

    /**
     * Puts the screened archive in place of the files that were sent.
     *
     * @param uploadsSeen how many files had been sent when they were read
     * @param archive what is left of them; null if nothing is
     */
    public void replaceFiles(Lease lease, int uploadsSeen, int leftOut, @Nullable Path archive) {
        DatasetImport work = held(lease);
        if (work.getUploads() != uploadsSeen) {
            throw new CancellationException("Another file has come, so the screening begins again");
        }
        work.countLeftOut(leftOut);
        deleteFiles(work);
        if (archive != null) {
            files.put(work.getId(), "screened.zip", archive);
        }
    }

    /** Ends a screening. The summary is null if the preview still holds. */
    public void screened(Lease lease, long erasures, @Nullable UploadSummary summary) {
        leases.finish(lease, () -> held(lease).screened(erasures, summary));
    }

    public void screenedAtWork(Lease lease, long erasures, UploadSummary summary) {
        held(lease).screened(erasures, summary);
    }

    public void noteErased(Collection<String> fingerprints) {
        erased.addSounds(fingerprints);
    }

    /** Files that could not be screened may hold an erased patient. The import may have been discarded meanwhile. */
    public void dropUnscreened(UUID importId, String cause) {
        if (queries.find(DatasetImport.class, importId).isPresent()) {
            DatasetImport work = queries.lock(DatasetImport.class, importId, "import");
            work.end(
                    ImportState.REFUSED,
                    "Its files were deleted, since they may hold an erased patient. Upload them again. " + cause);
            deleteFiles(work);
        }
    }

    /** The paths of the files that have been filed or refused. */
    public Set<String> dealtWith(Lease lease) {
        return Set.copyOf(items.pathsIn(lease.work()));
    }

    /** Stores nothing after an erasure, and returns false, until the files have been screened again. */
    public boolean file(Lease lease, List<ReadFile> group) {
        Optional<DatasetImport> screened = heldIfScreened(lease);
        // Two imports of the same sounds in another order would otherwise deadlock.
        queries.lockKey("imports");
        screened.ifPresent(work -> group.forEach(read -> {
            switch (read) {
                case ReadFile.Audible(LabelledRecording sent, CheckedAudio audio, Path path) ->
                    file(work, sent, audio, path);
                case ReadFile.Refused(LabelledRecording sent, String fault) -> {
                    work.countRefused();
                    items.persist(new ImportItem(work.getId(), sent, null, Text.tidy(fault)));
                }
            }
        }));
        return screened.isPresent();
    }

    private void file(DatasetImport work, LabelledRecording labelled, CheckedAudio audio, Path file) {
        Subject subject =
                labelled.subject().as(aliases.resolve(labelled.subject().id()));
        Sex sex = Slugs.find(Sex.class, String.valueOf(subject.sex())).orElse(Sex.UNKNOWN);
        var filed = recordings.file(
                new ResearchSubject(subject.id(), subject.age(), sex),
                audio,
                file,
                new Stamp(work.getCreatedBy(), clock.instant()));
        items.persist(new ImportItem(
                work.getId(), labelled.with(subject), filed.recording().getId(), null));
        work.countFiled(filed.isNew());
    }

    /** It stays screened until the transaction ends, since the count holds off any erasure. */
    private Optional<DatasetImport> heldIfScreened(Lease lease) {
        long erasures = erased.count();
        return Optional.of(held(lease)).filter(work -> work.isScreenedFor(erasures));
    }

    /** Keeps the uploaded files, so that the import can go on. */
    public void interrupt(Lease lease, String cause) {
        held(lease).end(ImportState.INTERRUPTED, Text.tidy(cause));
    }

    public void end(Lease lease, ImportState outcome, @Nullable String cause) {
        leases.finish(lease, () -> {
            DatasetImport work = held(lease);
            work.end(outcome, cause == null ? null : Text.tidy(cause));
            deleteFiles(work);
        });
    }

    /** Returns false if there has been an erasure since the files were screened. */
    public boolean endIfScreened(Lease lease) {
        boolean screened = heldIfScreened(lease).isPresent();
        if (screened) {
            end(lease, ImportState.DONE, null);
        }
        return screened;
    }

    private void deleteFiles(DatasetImport work) {
        files.delete(work.getId());
        work.forgetTable();
    }
}
