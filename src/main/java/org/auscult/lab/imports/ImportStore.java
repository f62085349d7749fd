package org.auscult.lab.imports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.UUID;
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
import org.auscult.sound.SoundKind;
import org.jspecify.annotations.Nullable;

/** Stores an import's progress, each file in a transaction of its own, so that a crash loses one file's work at most. */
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

    public void previewed(Lease lease, Preview preview, String contentHash, SoundKind likelyKind) {
        leases.finish(lease, () -> held(lease).previewed(preview, contentHash, likelyKind));
    }

    public boolean has(Lease lease, LabelledRecording labelled) {
        return items.has(lease.work(), labelled.audio().toString());
    }

    public void file(Lease lease, LabelledRecording labelled, CheckedAudio audio, Path file) {
        DatasetImport work = held(lease);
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

    public void refuse(Lease lease, LabelledRecording labelled, String fault) {
        held(lease).countRefused();
        items.persist(new ImportItem(lease.work(), labelled, null, Text.tidy(fault)));
    }

    /** Keeps the uploaded files, so that the import can go on. */
    public void interrupt(Lease lease, String cause) {
        held(lease).end(ImportState.INTERRUPTED, Text.tidy(cause));
    }

    public void end(Lease lease, ImportState outcome, @Nullable String cause) {
        leases.finish(lease, () -> {
            held(lease).end(outcome, cause == null ? null : Text.tidy(cause));
            files.delete(lease.work());
        });
    }
}
