package org.auscult.access;

import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import org.auscult.base.Queries;

/**
 * The one way to rows that belong to a patient. Only a {@link Repository} comes here. A rule on who may see which
 * patients belongs in {@link #forCaller}.
 */
@Stateless
@RolesAllowed({Roles.NURSE, Roles.PHYSICIAN, Roles.SPECIALIST, Roles.ADMIN})
@TransactionAttribute(TransactionAttributeType.SUPPORTS)
public class PatientCheckpoint {

    @Inject
    private Queries queries;

    /** For what a user reads or changes. It is refused without a login. */
    public Queries forCaller() {
        return queries;
    }

    /** For background work, datasets and counts, which span the installation. */
    @PermitAll
    public Queries forAllPatients() {
        return queries;
    }
}
