package org.auscult.lab.monitoring;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.UUID;
import org.auscult.access.Roles;
import org.auscult.registry.ModelStore;

@Stateless
@RolesAllowed(Roles.ADMIN)
public class Monitoring {

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private ModelStore modelStore;

    @Inject
    private ReportTally tally;

    /** Of each exam, only the report that stands is counted. */
    public ModelAgreement agreementWith(UUID modelId) {
        String model = modelStore.model(modelId).getBundleId();
        long uncounted = tally.advance();
        return ModelAgreement.of(
                entities.createQuery("""
                        select t.month, t.device, new org.auscult.lab.monitoring.Counts(
                            count(*) filter (where t.stance = AGREED),
                            count(*) filter (where t.stance = DISAGREED),
                            count(*) filter (where t.stance = ABSTAINED),
                            count(*) filter (where t.stance = UNJUDGED),
                            count(*) filter (where t.stance = AGREED and t.abnormal),
                            count(*) filter (where t.stance = DISAGREED and t.abnormal))
                        from TalliedResult t join SignedReport r on r.id = t.reportId
                        where t.model = :model
                            and not exists (from SignedReport later where later.exam = r.exam and later.number > r.number)
                        group by t.month, t.device
                        """, ModelAgreement.Cell.class)
                        .setParameter("model", model)
                        .getResultList(),
                uncounted);
    }
}
