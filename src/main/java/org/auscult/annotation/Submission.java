package org.auscult.annotation;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.auscult.access.account.Account;
import org.auscult.annotation.label.Labelling;
import org.auscult.annotation.label.RegionOrigin;
import org.auscult.annotation.label.SoundRegion;
import org.auscult.base.StoredEntity;
import org.jspecify.annotations.Nullable;

/** One submitted version of an opinion or an adjudication. It never changes. */
@Entity
public class Submission extends StoredEntity {

    private static final long serialVersionUID = 1L;

    private UUID recordingId;

    @ManyToOne(optional = false)
    private Account author;

    /** Counts the author's versions on this recording, from 1. */
    private int number;

    private boolean adjudication;

    /** Null in versions from before it was recorded. */
    private @Nullable Boolean prefilled;

    @Column(name = "json")
    @Convert(converter = Labelling.Converter.class)
    private Labelling labelling;

    private Instant submittedAt;

    protected Submission() {}

    Submission(Worksheet worksheet, Account author, int number) {
        this.recordingId = worksheet.getRecordingId();
        this.author = author;
        this.number = number;
        this.adjudication = worksheet.isAdjudicating();
        this.labelling = worksheet.getLabelling();
        this.prefilled = worksheet.isPrefilled();
        this.submittedAt = worksheet.getSavedAt();
    }

    UUID getRecordingId() {
        return recordingId;
    }

    public Account getAuthor() {
        return author;
    }

    public int getNumber() {
        return number;
    }

    public boolean isAdjudication() {
        return adjudication;
    }

    /** Whether its author had seen suggestions. Regions from a label file may be the author's own work in another program. */
    public boolean isPrefilled() {
        Set<RegionOrigin> origins =
                labelling.regions().stream().map(SoundRegion::origin).collect(Collectors.toSet());
        return origins.contains(RegionOrigin.MODEL)
                || requireNonNullElse(prefilled, origins.contains(RegionOrigin.IMPORT));
    }

    public Labelling getLabelling() {
        return labelling;
    }

    public Instant getSubmittedAt() {
        return submittedAt;
    }
}
