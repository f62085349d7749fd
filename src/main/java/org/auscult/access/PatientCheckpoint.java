package org.auscult.access;

import jakarta.annotation.Resource;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import jakarta.transaction.Status;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.util.List;
import java.util.UUID;
import org.auscult.base.Queries;

/**
 * The one way to rows that belong to a patient. Only a {@link Repository} comes here. Every transaction that passes shares one lock,
 * which an erasure holds alone. So the two never wait for each other's rows, and no row goes from under a transaction.
 */
@Stateless
@RolesAllowed({Roles.NURSE, Roles.PHYSICIAN, Roles.SPECIALIST, Roles.ADMIN})
@TransactionAttribute(TransactionAttributeType.SUPPORTS)
public class PatientCheckpoint {

    private static final String ERASURE_LOCK = "erasure";

    /** Under which a transaction keeps its caller's clinics, so that it reads them once. */
    private record CallerKey(String username) {}

    private record Membership(UUID clinicId, boolean member) {}

    @Inject
    private Queries queries;

    @Resource
    private SessionContext context;

    @Resource
    private TransactionSynchronizationRegistry transaction;

    public PatientCheckpoint() {}

    @SuppressWarnings("UnnecessaryAssignment") // Nothing injects in a command.
    PatientCheckpoint(Queries queries) {
        this.queries = queries;
    }

    /** For what a user reads or changes: the patients of their clinics. It is refused without a login. */
    public CallerQueries forCaller() {
        String caller = context.getCallerPrincipal().getName();
        if (transaction.getTransactionStatus() != Status.STATUS_ACTIVE) {
            return queriesOf(caller);
        }
        var key = new CallerKey(caller);
        if (transaction.getResource(key) instanceof CallerQueries known) {
            return known;
        }
        holdOffErasure();
        CallerQueries limited = queriesOf(caller);
        transaction.putResource(key, limited);
        return limited;
    }

    /** For background work, datasets and counts, which span the installation. */
    @PermitAll
    public Queries forAllPatients() {
        holdOffErasure();
        return queries;
    }

    @PermitAll
    public void holdOffErasure() {
        if (transaction.getTransactionStatus() == Status.STATUS_ACTIVE
                && transaction.getResource(ERASURE_LOCK) == null) {
            queries.shareKey(ERASURE_LOCK);
            transaction.putResource(ERASURE_LOCK, true);
        }
    }

    @PermitAll
    public void lockForErasure() {
        queries.lockKey(ERASURE_LOCK);
    }

    private CallerQueries queriesOf(String username) {
        List<Membership> all = queries.sql(Membership.class, """
                        select c.id, exists (
                            select from account_clinic join account a on a.id = account_id
                            where clinic_id = c.id and a.username = ?1) as member
                        from clinic c order by c.id
                        """, username).list();
        List<UUID> own = all.stream()
                .filter(Membership::member)
                .map(Membership::clinicId)
                .toList();
        return new CallerQueries(queries, own.size() == all.size() ? null : own);
    }
}
