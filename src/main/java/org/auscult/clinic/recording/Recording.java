package org.auscult.clinic.recording;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.Column;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.auscult.access.account.Account;
import org.auscult.access.account.Stamp;
import org.auscult.base.RefusedException;
import org.auscult.base.StoredEntity;
import org.auscult.base.Text;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.exam.HandOver;
import org.auscult.clinic.patient.PatientDetails;
import org.auscult.corpus.folder.FileNames;
import org.auscult.label.Terms;
import org.auscult.sound.ChestSite;
import org.auscult.sound.Quality;
import org.auscult.sound.SoundKind;
import org.jspecify.annotations.Nullable;

/**
 * Belongs either to an exam or to a research subject. It never changes, apart from its tag and being voided: a wrong position is
 * corrected by voiding it and filing the audio again.
 */
@Entity
public class Recording extends StoredEntity {

    private static final long serialVersionUID = 1L;

    @ManyToOne
    private @Nullable Exam exam;

    @Embedded
    private @Nullable ResearchSubject subject;

    @Enumerated(EnumType.STRING)
    private SoundKind kind;

    @Enumerated(EnumType.STRING)
    private @Nullable ChestSite site;

    private String device;
    private String tag;
    private String fileName;
    private String sha256;
    private String fingerprint;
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

    /** Before any correction of its position or patient. */
    private Instant firstFiledAt;

    @ManyToOne
    private @Nullable Account voidedBy;

    private @Nullable Instant voidedAt;
    private @Nullable String voidReason;

    /** The recording that has this audio now. A patient's erasure follows it back to the voided copies. */
    @SuppressWarnings("UnusedVariable")
    private @Nullable UUID replacedById;

    /** The hash of the key that it was uploaded with, since a client may put anything into one. */
    @SuppressWarnings("UnusedVariable")
    private @Nullable String idempotencyKey;

    protected Recording() {}

    public Recording(Exam exam, CheckedAudio audio, Stamp stamp) {
        this(audio, stamp);
        this.exam = exam;
    }

    Recording(ResearchSubject subject, CheckedAudio audio, Stamp stamp) {
        this(audio, stamp);
        this.subject = subject;
    }

    private Recording(CheckedAudio audio, Stamp stamp) {
        this.kind = audio.source().kind();
        this.site = audio.source().site();
        this.device = audio.source().device();
        this.tag = audio.source().tag();
        this.fingerprint = audio.fingerprint();
        this.fileName = audio.fileName();
        this.sha256 = audio.sha256();
        this.bytes = audio.bytes();
        this.seconds = audio.seconds();
        this.originalRate = audio.originalRate();
        this.quality = audio.quality();
        this.warnings = audio.warnings().toArray(String[]::new);
        this.filedBy = stamp.by();
        this.filedAt = stamp.at();
        this.firstFiledAt = stamp.at();
    }

    void voidFor(@Nullable String reason, Stamp stamp) {
        requireNotVoided();
        voidReason = Text.required(reason, "reason", 1000);
        voidedBy = stamp.by();
        voidedAt = stamp.at();
    }

    /** As it was filed, in another patient's exam. Its file's name stays behind, since it may name this patient. */
    Recording copyIn(Exam other, UnaryOperator<String> text) {
        var source = new CaptureSource(kind, site, text.apply(device), text.apply(tag));
        var audio = new CheckedAudio(
                source, movedName(fileName), sha256, fingerprint, bytes, seconds, originalRate, quality, getWarnings());
        return new Recording(other, audio, new Stamp(filedBy, filedAt));
    }

    /** What a file is called whose own name may be another patient's. */
    public static String movedName(String fileName) {
        return "moved-recording" + fileName.substring(FileNames.stem(fileName).length());
    }

    void uploadedWith(String keyHash) {
        idempotencyKey = keyHash;
    }

    void replaceBy(Recording refiled) {
        replacedById = refiled.getId();
        refiled.firstFiledAt = firstFiledAt;
    }

    void tag(@Nullable String typed) {
        requireNotVoided();
        tag = CaptureSource.tagOf(typed);
    }

    /** Whether the nurse may take it out of its exam. Of a returned exam, those are the takes in question and the new ones. */
    boolean isLeftTo(Account nurse) {
        HandOver handOver = getExam().getHandOver();
        return switch (handOver.getStage()) {
            case RECORDING, SENT -> true;
            case DIRECT -> filedBy.equals(nurse);
            case RETURNED ->
                handOver.pendingRetakes().stream()
                        .anyMatch(retake -> retake.site() == site || firstFiledAt.isAfter(retake.askedAt()));
            case CLAIMED, CLOSED -> false;
        };
    }

    private void requireNotVoided() {
        if (isVoided()) {
            throw RefusedException.conflict("This recording has already been voided or moved.");
        }
    }

    public boolean isVoided() {
        return voidedAt != null;
    }

    /** Whether it was imported, and so has a subject in place of an exam. */
    public boolean isResearch() {
        return exam == null;
    }

    /** Only for the clinic's own recordings. */
    public Exam getExam() {
        return requireNonNull(exam, "An imported recording has no exam");
    }

    /** Null for the clinic's own recordings. */
    public @Nullable ResearchSubject getSubject() {
        return subject;
    }

    public AgeAndSex demographics() {
        if (subject != null) {
            return new AgeAndSex(subject.age(), subject.sex());
        }
        PatientDetails patient = getExam().getPatient().getDetails();
        return AgeAndSex.of(patient.birthDate(), patient.sex(), getRecordedAt());
    }

    public SoundKind getKind() {
        return kind;
    }

    /** Only for the clinic's own recordings; {@link #getKnownSite} serves both kinds. */
    public ChestSite getSite() {
        return requireNonNull(site, "This imported recording has no position");
    }

    public @Nullable ChestSite getKnownSite() {
        return site;
    }

    public String getDevice() {
        return device;
    }

    /** Names its round of the exam, such as "after bronchodilator". Empty for most recordings. */
    public String getTag() {
        return tag;
    }

    public String getFileName() {
        return fileName;
    }

    public String getSha256() {
        return sha256;
    }

    /** Equal for identical sound, whatever the file's header or lossless format. */
    public String getFingerprint() {
        return fingerprint;
    }

    public StoredAudio getAudio() {
        return new StoredAudio(sha256, bytes);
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

    /** As judged on arrival, before any model has run. */
    public Quality getQuality() {
        return quality;
    }

    public List<String> getWarnings() {
        return List.of(warnings);
    }

    /** The file's warnings, and one more if an earlier recording among those of its exam has the identical sound. */
    public List<String> warningsAmong(List<Recording> ofExam) {
        Stream<String> copy = ofExam.stream()
                .filter(other -> !isVoided() && !other.isVoided() && other.fingerprint.equals(fingerprint))
                .min(Comparator.comparing(Recording::getFiledAt).thenComparing(Recording::getId))
                .filter(first -> !first.equals(this))
                .map(first -> "This exam has the identical audio already, at: " + Terms.site(first.getSite())
                        + ". Void the duplicate.")
                .stream();
        return Stream.concat(getWarnings().stream(), copy).toList();
    }

    /** When it was first filed, unless its exam was given another day. */
    public Instant getRecordedAt() {
        return exam != null && exam.isRedated() ? exam.getRecordedAt() : firstFiledAt;
    }

    public Instant getFiledAt() {
        return filedAt;
    }

    /** Gives the order in which an exam's takes were made. */
    public Instant getFirstFiledAt() {
        return firstFiledAt;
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
