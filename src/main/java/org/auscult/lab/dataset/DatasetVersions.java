package org.auscult.lab.dataset;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.UUID;
import org.auscult.access.Roles;
import org.auscult.access.account.Caller;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.Audited;
import org.auscult.annotation.Blinding;
import org.auscult.base.Queries;
import org.auscult.base.RefusedException;
import org.jspecify.annotations.Nullable;

@Stateless
@RolesAllowed(Roles.ADMIN)
public class DatasetVersions {

    private static final String ALL = "from DatasetVersion v join fetch v.frozenBy ";

    @Inject
    private Queries queries;

    @Inject
    private DatasetContentRepository content;

    @Inject
    private Caller caller;

    @Inject
    private Datasets datasets;

    @Inject
    private DatasetExport export;

    @Inject
    private Blinding blinding;

    /** Returns the latest version, if nothing has changed since. */
    @Audited(value = Act.FROZE_DATASET, ofResult = true)
    public DatasetVersion freeze(UUID datasetId, @Nullable Integer revision) {
        CuratedDataset dataset = datasets.lock(datasetId);
        dataset.requireCurrent(revision);
        List<DatasetVersion> earlier = of(datasetId);
        Draft draft = datasets.draftOf(datasetId);
        var version = new DatasetVersion(dataset, earlier.size() + 1, draft, caller.stamp());
        if (!earlier.isEmpty() && earlier.getFirst().getHash().equals(version.getHash())) {
            return earlier.getFirst();
        }
        queries.persist(version);
        int number = 0;
        for (Candidate candidate : draft.included()) {
            content.persist(new VersionMember(version, ++number, candidate));
        }
        return version;
    }

    /** The newest first. */
    public List<DatasetVersion> all() {
        return queries.jpql(DatasetVersion.class, ALL + "order by v.frozenAt desc")
                .list();
    }

    /** The newest first. */
    public List<DatasetVersion> of(UUID datasetId) {
        return queries.jpql(DatasetVersion.class, ALL + "where v.datasetId = ?1 order by v.number desc", datasetId)
                .list();
    }

    public DatasetVersion get(UUID id) {
        return queries.get(DatasetVersion.class, id, "dataset version");
    }

    /** The recordings that have lost their report or their patient's consent, or were voided, since the version was frozen. */
    public long withheldFrom(DatasetVersion version) {
        return version.getRecordings() - content.countUsableMembersOf(version.getId());
    }

    /** Refuses a version that would show a specialist the results of a campaign before their own opinion is in. */
    @Audited(Act.EXPORTED_DATASET)
    public DatasetVersion exportable(UUID id) {

        if (content.recordingsOf(id).stream().anyMatch(blinding.withheld()::contains)) {
            throw RefusedException.conflict(
                    "This version has recordings of an open campaign whose labels are hidden from you as a specialist. Give your opinions, or close the campaign.");
        }
        return get(id);
    }

    /** Outside a transaction, so that a slow reader holds no database connection. */
    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public void export(DatasetVersion version, OutputStream out) throws IOException {
        export.write(version, out);
    }
}
