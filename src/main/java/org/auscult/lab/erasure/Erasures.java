package org.auscult.lab.erasure;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.UUID;
import org.auscult.access.Roles;
import org.auscult.access.account.Caller;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.AuditTrail;
import org.auscult.base.Inputs;
import org.auscult.base.Paging;
import org.auscult.base.RefusedException;
import org.auscult.base.Slice;
import org.auscult.base.Times;
import org.auscult.registry.ModelStore;

@Stateless
@RolesAllowed(Roles.ADMIN)
public class Erasures {
    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Caller caller;

    @Inject
    private ModelStore modelStore;

    @Inject
    private AuditTrail trail;

    /** What an erasure would remove. */
    public Traces preview(ErasureRequest request) {
        UUID patientId = find(request);
        trail.record(Act.LOOKED_UP_FOR_ERASURE, patientId, "");
        var rows = new PatientRows(entities, patientId);
        return rows.traces(modelsTrainedOn(rows.subject()));
    }

    public Erasure erase(ErasureRequest request) {
        var rows = new PatientRows(entities, find(request));
        rows.lock();
        UUID patientId = find(request); // Again, since another erasure or a correction may have held the lock.
        if (rows.isBeingTrainedOn()) {
            throw RefusedException.conflict(
                    "A retraining is using this patient's recordings. Cancel it, or wait for its end.");
        }
        var erasure = new Erasure(patientId, rows.traces(modelsTrainedOn(rows.subject())), caller.account());
        trail.record(Act.ERASED_PATIENT, patientId, "");
        rows.delete();
        entities.persist(erasure);
        return erasure;
    }

    /** The newest first. */
    public Slice<Erasure> past(Paging paging) {
        return new Slice<>(
                paging.fetch(entities.createQuery(
                        "from Erasure e join fetch e.erasedBy order by e.erasedAt desc", Erasure.class)),
                entities.createQuery("select count(*) from Erasure", Long.class).getSingleResult());
    }

    private UUID find(ErasureRequest request) {
        Inputs.requireValid(request);
        Times.requireFourDigitYear(requireNonNull(request.birthDate()));
        return RefusedException.unlessFound(
                entities.createQuery(
                                "select id from Patient where lower(mrn) = lower(:mrn) and birthDate = :born",
                                UUID.class)
                        .setParameter("mrn", request.mrn())
                        .setParameter("born", request.birthDate())
                        .getSingleResultOrNull(),
                "patient: the record number and the birth date must both match");
    }

    /** By their cards, which also know what an uploaded model or a model's forebears heard. */
    private List<Traces.TrainedModel> modelsTrainedOn(String subject) {
        return entities
                .createQuery(
                        "select id, bundleId from StoredModel where not starter order by storedAt",
                        Traces.TrainedModel.class)
                .getResultList()
                .stream()
                .filter(model -> modelStore.card(model.id()).data().hasHeard(subject))
                .toList();
    }
}
