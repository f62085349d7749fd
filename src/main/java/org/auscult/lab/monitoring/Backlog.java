package org.auscult.lab.monitoring;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import org.auscult.access.Roles;

/** The background work that waits on all nodes together. These are counts only, so any account may read them. */
@Stateless
@RolesAllowed({Roles.NURSE, Roles.PHYSICIAN, Roles.SPECIALIST, Roles.ADMIN})
public class Backlog {

    public record Figures(
            long pendingAnalyses,
            long longestWaitSeconds,
            long failedAnalyses,
            long imports,
            long retrainings,
            long comparisons,
            long databaseBytes) {}

    @Inject
    private MonitoringRepository repository;

    public Figures now() {
        return repository.backlog();
    }
}
