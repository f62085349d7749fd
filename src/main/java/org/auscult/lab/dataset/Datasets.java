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
        if (0
                < queries.jpql(
                                Long.class,
                                "select count(*) from CuratedDataset where lower(name) = lower(?1)",
                                dataset.getName())
                        .one()) {
            throw RefusedException.conflict("There is a dataset called " + dataset.getName() + " already.");
        }
        checkImports(dataset);
        queries.persist(dataset);
        return dataset;
    }

    @Audited(Act.CURATED_DATASET)
    public CuratedDataset curate(UUID id, Curation curation) {
        CuratedDataset dataset = lock(id);
        dataset.curate(curation);
        checkImports(dataset);
        return dataset;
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
        return queries.lock(CuratedDataset.class, id, "dataset");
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
