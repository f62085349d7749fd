package org.auscult.access.audit;

import jakarta.annotation.Resource;
import jakarta.annotation.security.PermitAll;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Records for services and filters. Most services need only {@link Audited}. */
@Stateless
@PermitAll
public class AuditTrail {

    @Inject
    private AuditStore store;

    @Resource
    private SessionContext context;

    /** As the caller. See {@link AuditStore#record} for what the detail may hold. */
    public void record(Act act, @Nullable UUID subject, String detail) {
        recordAs(context.getCallerPrincipal().getName(), act, subject, detail);
    }

    /** For what happens before the container knows the caller, such as a login. */
    public void recordAs(String actor, Act act, @Nullable UUID subject, String detail) {
        store.record(actor, act, subject, detail);
    }
}
