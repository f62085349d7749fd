package org.auscult.lab.erasure;

import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.UUID;
import org.auscult.access.account.Account;
import org.auscult.access.account.Stamp;
import org.auscult.base.StoredEntity;
import org.auscult.clinic.patient.Patient;
import org.hibernate.annotations.Immutable;

/** The record of an erasure. It has the id that the patient had. */
@Entity
@Immutable
public class Erasure extends StoredEntity {

    private static final long serialVersionUID = 1L;

    @SuppressWarnings("UnusedVariable") // It is read only by queries.
    private UUID clinicId;

    @ManyToOne(optional = false)
    private Account erasedBy;

    private Instant erasedAt;

    @Column(name = "json")
    @Convert(converter = Traces.Converter.class)
    private Traces traces;

    protected Erasure() {}

    Erasure(Patient patient, Traces traces, Stamp stamp) {
        super(patient.getId());
        this.clinicId = patient.getClinic().getId();
        this.erasedBy = stamp.by();
        this.erasedAt = stamp.at();
        this.traces = traces;
    }

    public Account getErasedBy() {
        return erasedBy;
    }

    public Instant getErasedAt() {
        return erasedAt;
    }

    /** As they were just before. */
    public Traces getTraces() {
        return traces;
    }
}
