package org.auscult.exchange.fhir;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.Serializable;
import java.net.URI;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.auscult.access.Roles;
import org.auscult.access.account.Caller;
import org.auscult.access.account.Clinic;
import org.auscult.base.RefusedException;
import org.auscult.clinic.report.ReportSettings;
import org.auscult.exchange.outbox.DeliveryException;

/** The state of the clinics' connections, and of what was sent through them. */
@Stateless
@RolesAllowed({Roles.NURSE, Roles.PHYSICIAN, Roles.ADMIN})
public class RecordSystems {

    /**
     * How a clinic is connected.
     *
     * @param server its address, or why it has none
     * @param system empty for any
     * @param publicKeys empty without SMART
     */
    public record Connection(Clinic clinic, String server, String system, String publicKeys) implements Serializable {}

    @Inject
    private FhirServers servers;

    @Inject
    private ReportDeliveryRepository deliveries;

    @Inject
    private Caller caller;

    @Inject
    private Clock clock;

    public boolean serves(Clinic clinic) {
        return servers.serves(clinic.getId());
    }

    /** Empty if nothing was sent. */
    @RolesAllowed({Roles.NURSE, Roles.PHYSICIAN})
    public Optional<Arrival> arrivalOf(UUID examId) {
        return Optional.of(deliveries.of(examId))
                .filter(sent -> !sent.isEmpty())
                .map(Arrival::of);
    }

    @RolesAllowed(Roles.ADMIN)
    public List<Connection> connections() {
        return caller.account().getClinics().stream().map(this::connectionOf).toList();
    }

    private Connection connectionOf(Clinic clinic) {
        String system = ReportSettings.current()
                .chosenMrnSystemOf(clinic)
                .map(URI::toString)
                .orElse("");
        try {
            FhirServer server = servers.of(clinic.getId());
            return new Connection(
                    clinic,
                    server.address().toString(),
                    system,
                    server.credentials() instanceof SmartCredentials smart ? smart.publicKeys() : "");
        } catch (RefusedException e) {
            return new Connection(clinic, e.getMessage(), system, "");
        }
    }

    /** Refuses with what is wrong. */
    @RolesAllowed(Roles.ADMIN)
    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public void test(String clinicName) {
        Clinic clinic = caller.account().clinicCalled(clinicName);
        try (var connection = new FhirConnection(servers.of(clinic.getId()), PatientLookups.PATIENCE, clock)) {
            ConnectionCheck.run(PatientFinder.of(clinic, connection));
        } catch (DeliveryException e) {
            throw RefusedException.conflict(String.valueOf(e.getMessage()));
        }
    }
}
