package org.auscult.lab.monitoring;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.UUID;
import org.auscult.access.Roles;
import org.auscult.registry.ModelStore;

@Stateless
@RolesAllowed(Roles.ADMIN)
public class Monitoring {

    @Inject
    private MonitoringRepository repository;

    @Inject
    private ModelStore modelStore;

    @Inject
    private ReportTally tally;

    /** Of each exam, only the latest report is counted. */
    public ModelAgreement agreementWith(UUID modelId) {
        String model = modelStore.model(modelId).getBundleId();
        long uncounted = tally.advance();
        return ModelAgreement.of(repository.agreementWith(model), uncounted);
    }
}
