package org.auscult.lab.dataset;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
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
import org.auscult.lab.imports.DatasetImport;
import org.auscult.lab.imports.ImportState;
import org.auscult.lab.imports.Imports;
import org.auscult.sound.SoundKind;
import org.jspecify.annotations.Nullable;

@Stateless
@RolesAllowed(Roles.ADMIN)
public class Datasets {

    @Inject
    private Queries queries;

    @Inject
    private DatasetContentRepository content;

    @Inject
    private Caller caller;

    @Inject
    private Imports imports;

    @Inject
    private Candidates candidates;

    @Audited(Act.ADDED_DATASET)
    public CuratedDataset add(CuratedDataset dataset) {
        requireFree(dataset.getName(), dataset.getId());
        checkImports(dataset);
        queries.persist(dataset);
        return dataset;
    }

    @Audited(Act.CURATED_DATASET)
    public CuratedDataset curate(UUID id, Curation curation, @Nullable Integer revision) {
        CuratedDataset dataset = lock(id);
        dataset.requireCurrent(revision);
        dataset.curate(curation);
        checkImports(dataset);
        return dataset;
    }

    /** Frozen versions keep their titles. */
    @Audited(Act.RENAMED_DATASET)
    public CuratedDataset rename(UUID id, @Nullable String name, @Nullable String nameSeen) {
        CuratedDataset dataset = lock(id);
        RefusedException.requireUnchanged(nameSeen, dataset.getName(), "the name");
        requireFree(Text.tidy(name), id);
        dataset.rename(name);
        return dataset;
    }

    /** Removes its choices and exclusions. The recordings stay. */
    @Audited(Act.REMOVED_DATASET)
    public void remove(UUID id) {
        CuratedDataset dataset = lock(id);
        if (queries.jpql(Long.class, "select count(*) from DatasetVersion where datasetId = ?1", id)
                        .one()
                > 0) {
            throw RefusedException.conflict(dataset.getName() + " has a frozen version, so it cannot be removed.");
        }
        exclusionsOf(id).forEach(content::remove);
        queries.remove(dataset);
    }

    /** Takes an import that is being removed out of every dataset's sources. */
    public void dropSource(UUID importId) {
        for (CuratedDataset dataset : queries.jpql(CuratedDataset.class, "from CuratedDataset order by id")
                .list()) {
            if (dataset.getCuration().imports().contains(importId)) {
                CuratedDataset current = lock(dataset.getId());
                current.curate(current.getCuration().without(importId));
            }
        }
    }

    public CuratedDataset get(UUID id) {
        return queries.get(CuratedDataset.class, id, "dataset");
    }

    /** The newest first. */
    public Slice<CuratedDataset> list(Paging paging) {
        return queries.jpql(CuratedDataset.class, "from CuratedDataset order by createdAt desc")
                .slice(paging);
    }

    @Audited(Act.VIEWED_DATASET)
    public Draft draftOf(UUID id) {
        CuratedDataset dataset = get(id);

        return new Draft(dataset, candidates.of(dataset), exclusionsOf(id), content.previousSplitsOf(id));
    }

    /** Excludes a recording, or all those of its patient, later ones included. */
    @Audited(Act.CURATED_DATASET)
    public Exclusion exclude(UUID id, UUID recordingId, boolean wholePatient, @Nullable String reason) {
        CuratedDataset dataset = lock(id);
        Candidate candidate = candidates.of(dataset).stream()
                .filter(one -> one.recordingId().equals(recordingId))
                .findFirst()
                .orElseThrow(() -> RefusedException.notFound("recording in this dataset"));
        var exclusion = new Exclusion(dataset, candidate, wholePatient, reason, caller.stamp());
        if (exclusionsOf(id).stream().anyMatch(other -> other.key().equals(exclusion.key()))) {
            throw RefusedException.conflict(exclusion.getTitle() + " is excluded already.");
        }
        return content.persist(exclusion);
    }

    @Audited(Act.CURATED_DATASET)
    public void readmit(UUID id, UUID exclusionId) {
        content.remove(exclusionsOf(lock(id).getId()).stream()
                .filter(exclusion -> exclusion.getId().equals(exclusionId))
                .findFirst()
                .orElseThrow(() -> RefusedException.notFound("exclusion")));
    }

    /** The newest first. */
    public List<Exclusion> exclusionsOf(UUID id) {
        return content.exclusionsOf(id);
    }

    /** Every change starts here, so that none slips into a version while it is being frozen. */
    public CuratedDataset lock(UUID id) {
        content.holdOffErasure();
        return queries.lock(CuratedDataset.class, id, "dataset");
    }

    private void requireFree(String name, UUID own) {
        queries.lockKey("dataset names");
        if (queries.jpql(
                                Long.class,
                                "select count(*) from CuratedDataset where lower(name) = lower(?1) and id <> ?2",
                                name,
                                own)
                        .one()
                > 0) {
            throw RefusedException.conflict("There is a dataset called " + name + " already.");
        }
    }

    private void checkImports(CuratedDataset dataset) {
        SoundKind kind = dataset.getTask().kind();
        List<DatasetImport> usable = imports.holding(kind);
        for (UUID id : dataset.getCuration().imports()) {
            DatasetImport chosen = imports.get(id);
            if (!usable.contains(chosen)) {
                throw RefusedException.invalid("The import " + chosen.getName()
                        + (chosen.getState() == ImportState.DONE
                                ? " holds no " + kind.slug() + " sounds."
                                : " is not done."));
            }
        }
    }
}
