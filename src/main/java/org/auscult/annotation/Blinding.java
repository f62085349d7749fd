package org.auscult.annotation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.auscult.access.Role;
import org.auscult.access.account.Account;
import org.auscult.access.account.Caller;
import org.auscult.base.RefusedException;
import org.auscult.base.Sql;

/** Decides whose labels the caller may see. Everything that shows another's labels asks here first. */
@ApplicationScoped
public class Blinding {
    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Caller caller;

    /** A specialist sees a recording's opinions after giving one or taking on the adjudication, even as an administrator. */
    public List<UUID> visibleOf(List<UUID> recordingIds) {
        Account account = caller.account();
        if (!account.getRoles().contains(Role.SPECIALIST)) {
            return recordingIds;
        }
        return Sql.query(entities, """
                select recording_id from worksheet
                where specialist_id = :me and recording_id = any(:ids) and (opinion_given or adjudicating)
                """, UUID.class)
                .setParameter("me", account.getId())
                .setParameter("ids", recordingIds.toArray(UUID[]::new))
                .getResultList();
    }

    /** The recordings whose agreed result the caller may not meet in a dataset, since an open campaign still offers them. */
    public Set<UUID> withheld() {
        List<UUID> offered = Sql.query(entities, """
                select o.id from annotation_outcome o join annotation_demand d on d.recording_id = o.id
                where o.json is not null
                """, UUID.class).getResultList();
        Set<UUID> withheld = new HashSet<>(offered);
        visibleOf(offered).forEach(withheld::remove);
        return withheld;
    }

    void requireVisible(UUID recordingId) {
        if (visibleOf(List.of(recordingId)).isEmpty()) {
            throw RefusedException.conflict("Other opinions stay hidden until you have submitted your own.");
        }
    }
}
