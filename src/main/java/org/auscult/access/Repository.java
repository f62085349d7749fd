package org.auscult.access;

import jakarta.inject.Inject;
import org.auscult.base.Queries;

/** Holds the queries of one feature on rows that belong to patients. Each query says for whom it runs. */
public abstract class Repository {

    @Inject
    private PatientCheckpoint checkpoint;

    /** For a command, which has no container and no caller, and which begins with {@link #lockForErasure}. */
    @SuppressWarnings("UnnecessaryAssignment") // Nothing injects in a command.
    public static <R extends Repository> R forCommand(R repository, Queries queries) {
        ((Repository) repository).checkpoint = new PatientCheckpoint(queries) {
            @Override
            public void holdOffErasure() {}
        };
        return repository;
    }

    /** Any query here does this. Call it before locking a row of an import or a dataset, which an erasure may need. */
    public void holdOffErasure() {
        checkpoint.holdOffErasure();
    }

    /** Waits for all transactions on patients' data, and keeps new ones waiting. It comes before any other query here. */
    public void lockForErasure() {
        checkpoint.lockForErasure();
    }

    protected CallerQueries forCaller() {
        return checkpoint.forCaller();
    }

    protected Queries forAllPatients() {
        return checkpoint.forAllPatients();
    }
}
