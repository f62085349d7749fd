package org.auscult.access.audit;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import org.auscult.access.Roles;
import org.auscult.base.Paging;
import org.auscult.base.Slice;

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
}
