package org.auscult.annotation;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.auscult.annotation.label.Labelling;
import org.auscult.annotation.label.SoundRegion;
import org.auscult.base.RefusedException;
import org.auscult.base.StoredEntity;
import org.auscult.base.Text;
import org.jspecify.annotations.Nullable;

/** One specialist's work on one recording: first an opinion, or else or afterwards an adjudication. Nobody else sees it. */
@Entity
@SuppressWarnings("UnusedVariable") // Some columns are read only by queries.
public class Worksheet extends StoredEntity {

    private static final long serialVersionUID = 1L;

    private UUID recordingId;
    private UUID specialistId;

    @Enumerated(EnumType.STRING)
    private WorksheetState state;

    private boolean opinionGiven;
    private boolean adjudicating;

    @Column(name = "json")
    @Convert(converter = Labelling.Converter.class)
    private Labelling labelling;

    /** The suggestions that were shown; null if none were asked for. */
    @Convert(converter = Labelling.Converter.class)
    private @Nullable Labelling suggested;

    private int revision;

    /** Names the tab or program that saved last. */
    private String editor;

    private @Nullable String skipReason;
    private Instant savedAt;

    protected Worksheet() {}

    Worksheet(UUID recordingId, UUID specialistId, Instant now) {
        this.recordingId = recordingId;
        this.specialistId = specialistId;
        this.state = WorksheetState.DRAFT;
        this.labelling = Labelling.EMPTY;
        this.editor = "";
        this.savedAt = now;
    }

    /** Refuses to overwrite another tab's work. An editor's own last save does not count, as its answer may have been lost. */
    void requireCurrent(@Nullable Integer editedFrom, String by) {
        if (editedFrom != null && editedFrom != revision && (by.isEmpty() || !by.equals(editor))) {
            throw RefusedException.conflict("These labels have been changed in another tab or program meanwhile.");
        }
    }

    void save(Labelling labelling, String by, Instant now) {
        if (state != WorksheetState.SUBMITTED || !labelling.equals(getLabelling())) {
            change(WorksheetState.DRAFT, labelling, by, now);
        }
    }

    /** Adds the suggestions to the draft. Those that were shown before, and so were rejected or corrected, only {@code again}. */
    void prefill(List<SoundRegion> suggestions, boolean again, Instant now) {
        Labelling shown = requireNonNullElse(suggested, Labelling.EMPTY);
        List<SoundRegion> unseen = shown.lacking(suggestions);
        save(labelling.with(Labelling.of(again ? suggestions : unseen)), "", now);
        suggested = Labelling.of(
                Stream.concat(shown.regions().stream(), unseen.stream()).toList());
    }

    boolean isPrefilled() {
        return suggested != null;
    }

    void submit(Labelling labelling, String by, Instant now) {
        labelling.requireFinished();
        opinionGiven |= !adjudicating;
        change(WorksheetState.SUBMITTED, labelling, by, now);
    }

    void skip(@Nullable String reason, Instant now) {
        if (maySeeOthers()) {
            throw RefusedException.conflict(
                    "A recording cannot be skipped once you have submitted it or begun to adjudicate it.");
        }
        String why = Text.required(reason, "reason", 500);
        change(WorksheetState.SKIPPED, getLabelling(), "", now);
        skipReason = why;
    }

    /** Seeing the opinions ends the chance to give an independent one. */
    void adjudicateFrom(Labelling commonGround, Instant now) {
        if (state == WorksheetState.DRAFT && !getLabelling().equals(Labelling.EMPTY)) {
            throw RefusedException.conflict("You have a draft of your own on this recording. Submit or skip it first.");
        }
        adjudicating = true;
        change(WorksheetState.DRAFT, commonGround, "", now);
    }

    private void change(WorksheetState next, Labelling labelling, String by, Instant now) {
        state = next;
        this.labelling = labelling;
        editor = by;
        skipReason = null;
        revision++;
        savedAt = now;
    }

    public boolean maySeeOthers() {
        return opinionGiven || adjudicating;
    }

    public UUID getRecordingId() {
        return recordingId;
    }

    public WorksheetState getState() {
        return state;
    }

    public boolean isAdjudicating() {
        return adjudicating;
    }

    public Labelling getLabelling() {
        return labelling;
    }

    public int getRevision() {
        return revision;
    }

    public String getEditor() {
        return editor;
    }

    public @Nullable String getSkipReason() {
        return skipReason;
    }

    public Instant getSavedAt() {
        return savedAt;
    }
}
