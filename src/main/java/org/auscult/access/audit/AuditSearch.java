package org.auscult.access.audit;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import org.auscult.access.Roles;
import org.auscult.base.Paging;
import org.auscult.base.Slice;
import org.auscult.base.Text;

@Stateless
@RolesAllowed(Roles.ADMIN)
public class AuditSearch {

    @Inject
    private AuditRepository repository;

    /** The newest first. */
    @Audited(Act.SEARCHED_AUDIT_TRAIL)
    public Slice<AuditEvent> find(AuditFilter filter, Paging paging) {
        return repository.find(filter, paging);
    }

    /** Says why a search found nothing, since a mistyped number must not read as "nobody opened this patient". */
    public String explainEmpty(AuditFilter filter) {
        String about = Text.tidy(filter.about());
        if (!about.isEmpty() && !repository.knows(about)) {
            return "No patient has the record number \"" + about
                    + "\", and nothing has that id. Check it. An erased patient is found only by id.";
        }
        String actor = Text.tidy(filter.actor());
        if (!actor.isEmpty() && !repository.knowsActorOf(filter)) {
            return "No account has the user name \"" + actor + "\".";
        }
        return "No event matches.";
    }
}
