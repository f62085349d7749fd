package org.auscult.lab.erasure;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.auscult.access.Roles;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.Audited;
import org.auscult.base.Queries;
import org.auscult.base.RefusedException;
import org.auscult.lab.dataset.Datasets;
import org.auscult.lab.imports.DatasetImport;
import org.auscult.lab.imports.Imports;

@Stateless
@RolesAllowed(Roles.ADMIN)
public class ImportRemovals {

    @Inject
    private Queries queries;

    @Inject
    private ImportRemovalRepository repository;

    @Inject
    private ErasureRepository rows;

    @Inject
    private Imports imports;

    @Inject
    private Datasets datasets;

    /** Removes an import with its labels, and the recordings that only it holds. The clinic's own always stay. */
    @Audited(Act.REMOVED_IMPORT)
    public void remove(UUID id) {
        repository.lockForErasure();
        DatasetImport unwanted = imports.lock(id);
        if (unwanted.getState().isWorking()) {
            throw RefusedException.conflict("An import that is at work cannot be removed.");
        }
        datasets.dropSource(id);
        List<UUID> recordings = repository.ownRecordings(id);
        List<String> needs = new ArrayList<>();
        repository.versionsNeeding(id, recordings).forEach(title -> needs.add("the frozen version " + title));
        repository.openCampaignsOn(recordings).forEach(name -> needs.add("the open campaign " + name));
        long labelled = repository.countWithOpinions(recordings);
        if (labelled > 0) {
            needs.add("the specialists' opinions on " + labelled + " of its recordings");
        }
        if (!needs.isEmpty()) {
            throw RefusedException.conflict(
                    unwanted.getName() + " cannot be removed. It is needed by " + String.join(", and ", needs) + ".");
        }
        rows.delete(recordings, List.of());
        repository.deleteItems(id);
        queries.remove(unwanted);
    }
}
