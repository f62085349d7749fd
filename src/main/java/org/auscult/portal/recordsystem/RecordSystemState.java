package org.auscult.portal.recordsystem;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.auscult.access.account.Clinic;
import org.auscult.exchange.fhir.Arrival;
import org.auscult.exchange.fhir.RecordSystems;
import org.auscult.portal.account.CurrentUser;
import org.jspecify.annotations.Nullable;

/** What other pages show of the record system. */
@Named("recordSystem")
@RequestScoped
public class RecordSystemState {

    @Inject
    private RecordSystems recordSystems;

    @Inject
    private CurrentUser user;

    /** A page asks many times. */
    private final Map<UUID, Optional<Arrival>> arrivals = new HashMap<>();

    public boolean isConnected() {
        return user.getClinics().stream().anyMatch(recordSystems::serves);
    }

    public boolean serves(Clinic clinic) {
        return recordSystems.serves(clinic);
    }

    public @Nullable Arrival arrivalOf(UUID examId) {
        return arrivals.computeIfAbsent(examId, recordSystems::arrivalOf).orElse(null);
    }
}
