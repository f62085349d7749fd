package org.auscult.access;

import jakarta.inject.Inject;
import org.auscult.base.Queries;

/** Holds the queries of one feature on rows that belong to patients. Each query says for whom it runs. */
public abstract class Repository {

    @Inject
    private PatientCheckpoint checkpoint;

    protected CallerQueries forCaller() {
        return checkpoint.forCaller();
    }

    protected Queries forAllPatients() {
        return checkpoint.forAllPatients();
    }
}
