package org.auscult.lab.imports;

import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;
import org.auscult.access.account.Account;
import org.auscult.access.account.Stamp;
import org.auscult.base.RefusedException;
import org.auscult.base.StoredEntity;
import org.auscult.corpus.layout.NamedColumns;
import org.auscult.sound.SoundKind;
import org.jspecify.annotations.Nullable;

@Entity
public class DatasetImport extends StoredEntity {

    private static final long serialVersionUID = 1L;

    private String name;

    @Enumerated(EnumType.STRING)
    private ImportState state;

    private @Nullable String problem;

    @Convert(converter = Preview.Converter.class)
    private @Nullable Preview preview;

    /** Equal for the same files with the same labels, however they were packed. */
    @SuppressWarnings("UnusedVariable") // Read by queries.
    private @Nullable String contentHash;

    @Enumerated(EnumType.STRING)
    private @Nullable SoundKind kind;

    @Column(columnDefinition = "text[]")
    private String[] namedColumns = {};

    /** Of its label table, for as long as it can be read again with other columns. */
    @Column(columnDefinition = "text[]")
    private String[] headers = {};

    private int added;
    private int known;
    private int refused;
    private int leftOut;

    /** Counts the files that were sent, so that a screening notices one that came while it ran. */
    private int uploads;

    /** How many hashes of erased patients there were when its files were last screened. */
    private long erasuresSeen;

    @ManyToOne(optional = false)
    private Account createdBy;

    private Instant createdAt;

    protected DatasetImport() {}

    DatasetImport(String name, Stamp stamp) {
        this.name = name;
        this.state = ImportState.RECEIVING;
        this.createdBy = stamp.by();
        this.createdAt = stamp.at();
    }

    void requireReceiving() {
        if (state != ImportState.RECEIVING) {
            throw RefusedException.conflict("This import has all its files. Begin a new one for others.");
        }
    }

    void receiveFile() {
        requireReceiving();
        uploads++;
    }

    /** @param summary what is left; null if nothing was taken out */
    void screened(long erasures, @Nullable UploadSummary summary) {
        erasuresSeen = erasures;
        if (summary != null) {
            preview = summary.preview();
            contentHash = summary.contentHash();
        }
    }

    boolean isScreenedFor(long erasures) {
        return erasuresSeen >= erasures;
    }

    /** An import that is not done counts them as left out when its files are screened. */
    void countErased(int filed, int unreadable) {
        int ofAdded = Math.min(added, filed);
        added -= ofAdded;
        known -= filed - ofAdded;
        refused -= unreadable;
        leftOut += state == ImportState.DONE ? filed + unreadable : 0;
    }

    void removeFromPreview(Predicate<RecordingRow> erased) {
        preview = preview == null ? null : preview.without(erased);
    }

    void read(NamedColumns columns) {
        if (!isReadableAgain()) {
            requireReceiving();
        }
        state = ImportState.READING;
        namedColumns = columns.texts().toArray(String[]::new);
        preview = null;
        problem = null;
    }

    void offerHeaders(List<String> found) {
        headers = found.toArray(String[]::new);
    }

    /** When the table that was sent is deleted or replaced. */
    void forgetTable() {
        headers = new String[0];
        namedColumns = new String[0];
    }

    /** Whether the user can still say which column is which. */
    public boolean isReadableAgain() {
        return headers.length > 0 && (state == ImportState.PREVIEWED || state == ImportState.REFUSED);
    }

    public List<String> getHeaders() {
        return List.of(headers);
    }

    public NamedColumns getColumns() {
        return NamedColumns.parse(List.of(namedColumns));
    }

    void previewed(Preview found, String hash, SoundKind likelyKind) {
        state = ImportState.PREVIEWED;
        preview = found;
        contentHash = hash;
        kind = likelyKind;
    }

    void rename(String newName) {
        name = newName;
    }

    void chooseKind(SoundKind chosen) {
        kind = chosen;
    }

    /** Also resumes. An import that is under way or done stays as it is. */
    void start() {
        switch (state) {
            case RECEIVING, READING -> throw RefusedException.conflict("An import is previewed before it starts.");
            case REFUSED -> throw RefusedException.conflict("This import was refused. " + problem);
            case PREVIEWED, INTERRUPTED -> {
                state = preview == null ? ImportState.READING : ImportState.IMPORTING;
                problem = null;
            }
            case IMPORTING, DONE -> {}
        }
    }

    void countFiled(boolean isNew) {
        if (isNew) {
            added++;
        } else {
            known++;
        }
    }

    void countRefused() {
        refused++;
    }

    void countLeftOut(int recordings) {
        leftOut += recordings;
    }

    void end(ImportState outcome, @Nullable String cause) {
        state = outcome;
        problem = cause;
    }

    /** Once it has recordings, datasets may rest on it. */
    public boolean isDiscardable() {
        return !state.isWorking() && getProgress() == 0;
    }

    public String getName() {
        return name;
    }

    public ImportState getState() {
        return state;
    }

    /** Why it was refused or interrupted. */
    public @Nullable String getProblem() {
        return problem;
    }

    public @Nullable Preview getPreview() {
        return preview;
    }

    public boolean hasWarnings() {
        return preview != null && !preview.contents().warnings().isEmpty();
    }

    /** What the recordings without a position are of. Null until the preview. */
    public @Nullable SoundKind getKind() {
        return kind;
    }

    /** The number of files dealt with. */
    public int getProgress() {
        return added + known + refused;
    }

    public int getAdded() {
        return added;
    }

    /** Files whose sound their subject had in the portal already. */
    public int getKnown() {
        return known;
    }

    public int getRefused() {
        return refused;
    }

    /** Recordings of erased patients. */
    public int getLeftOut() {
        return leftOut;
    }

    int getUploads() {
        return uploads;
    }

    public Account getCreatedBy() {
        return createdBy;
    }

    public Instant getCreatedAt() {
        return createdAt;
    }
}
