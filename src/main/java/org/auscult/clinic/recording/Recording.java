package org.auscult.clinic.recording;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.List;
import org.auscult.access.Account;
import org.auscult.base.RefusedException;
import org.auscult.base.StoredEntity;
import org.auscult.base.Text;
import org.auscult.base.Times;
import org.auscult.clinic.exam.Exam;
import org.auscult.sound.ChestSite;
import org.auscult.sound.Quality;
import org.jspecify.annotations.Nullable;

/** Never changes, apart from being voided. A wrong position is corrected by voiding it and filing the audio again. */
@Entity
public class Recording extends StoredEntity {

    private static final long serialVersionUID = 1L;

    @ManyToOne(optional = false)
    private Exam exam;

    @Enumerated(EnumType.STRING)
    private ChestSite site;

    private String fileName;
    private String sha256;
    private long bytes;
    private double seconds;
    private int originalRate;

    @Enumerated(EnumType.STRING)
    private Quality quality;

    @Column(columnDefinition = "text[]")
    private String[] warnings;

    @ManyToOne(optional = false)
    private Account filedBy;

    private Instant filedAt;

    @ManyToOne
    private @Nullable Account voidedBy;

    private @Nullable Instant voidedAt;
    private @Nullable String voidReason;

    protected Recording() {}

    public Recording(Exam exam, CheckedAudio audio, Account by) {
        this.exam = exam;
        this.site = audio.site();
        this.fileName = audio.fileName();
        this.sha256 = audio.sha256();
        this.bytes = audio.bytes();
        this.seconds = audio.seconds();
        this.originalRate = audio.originalRate();
        this.quality = audio.quality();
        this.warnings = audio.warnings().toArray(String[]::new);
        this.filedBy = by;
        this.filedAt = Times.now();
    }

    void voidFor(@Nullable String reason, Account by) {
        if (isVoided()) {
            throw RefusedException.conflict("This recording has already been voided or moved.");
        }
        voidReason = Text.required(reason, "reason", 1000);
        voidedBy = by;
        voidedAt = Times.now();
    }

    public boolean isVoided() {
        return voidedAt != null;
    }

    public Exam getExam() {
        return exam;
    }

    public ChestSite getSite() {
        return site;
    }

    public String getFileName() {
        return fileName;
    }

    public String getSha256() {
        return sha256;
    }

    public long getBytes() {
        return bytes;
    }

    public double getSeconds() {
        return seconds;
    }

    public int getOriginalRate() {
        return originalRate;
    }

    /** As judged on arrival, before any model has listened. */
    public Quality getQuality() {
        return quality;
    }

    public List<String> getWarnings() {
        return List.of(warnings);
    }

    public Account getFiledBy() {
        return filedBy;
    }

    public Instant getFiledAt() {
        return filedAt;
    }

    public @Nullable Account getVoidedBy() {
        return voidedBy;
    }

    public @Nullable Instant getVoidedAt() {
        return voidedAt;
    }

    public @Nullable String getVoidReason() {
        return voidReason;
    }
}
