package org.auscult.lab.dataset;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.util.UUID;
import org.auscult.base.StoredEntity;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Side;
import org.auscult.lab.imports.LabelledJson;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** One recording of a version, with its labels and side as they were frozen. */
@Entity
@Immutable
@SuppressWarnings("UnusedVariable") // The columns are read only by queries.
public class VersionMember extends StoredEntity {

    private static final long serialVersionUID = 1L;

    private UUID versionId;
    private int number;
    private UUID recordingId;
    private @Nullable UUID reportId;
    private String patient;
    private String fingerprint;

    @Enumerated(EnumType.STRING)
    private Side side;

    @Column(name = "json")
    @Convert(converter = LabelledJson.class)
    private LabelledRecording labelled;

    protected VersionMember() {}

    VersionMember(DatasetVersion version, int number, Candidate candidate) {
        this.versionId = version.getId();
        this.number = number;
        this.recordingId = candidate.recordingId();
        this.reportId = candidate.reportId();
        this.patient = candidate.patient();
        this.fingerprint = candidate.audio().fingerprint();
        this.side = requireNonNull(candidate.recording().side());
        this.labelled = candidate.recording();
    }
}
