package org.auscult.clinic.inbox;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.ManyToOne;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.auscult.access.account.Account;
import org.auscult.access.account.Clinic;
import org.auscult.access.account.Stamp;
import org.auscult.base.RefusedException;
import org.auscult.base.StoredEntity;
import org.auscult.base.Times;
import org.auscult.clinic.patient.Patient;
import org.auscult.clinic.patient.PatientDetails;
import org.auscult.clinic.recording.StoredAudio;
import org.auscult.sound.ChestSite;
import org.jspecify.annotations.Nullable;

/** A file that waits in a clinic's inbox. Its patient, position and date are guesses until a person sets them. */
@Entity
public class InboxFile extends StoredEntity {

    public static final Duration LONGEST_WAIT = Duration.ofDays(30);

    private static final long serialVersionUID = 1L;

    @ManyToOne(optional = false)
    private Clinic clinic;

    private String path;
    private String sha256;
    private long bytes;
    private @Nullable String fingerprint;
    private double seconds;
    private @Nullable String fault;
    private @Nullable LocalDate modifiedOn;

    @ManyToOne
    private @Nullable Patient patient;

    @Enumerated(EnumType.STRING)
    private @Nullable ChestSite site;

    private @Nullable LocalDate recordedOn;
    private boolean patientChosen;
    private boolean siteChosen;
    private boolean dateChosen;

    @ManyToOne(optional = false)
    private Account addedBy;

    private Instant addedAt;

    protected InboxFile() {}

    InboxFile(Clinic clinic, DroppedFile file, Stamp stamp) {
        this.clinic = clinic;
        this.path = file.path();
        this.sha256 = file.audio().sha256();
        this.bytes = file.audio().bytes();
        this.fingerprint = file.fingerprint();
        this.seconds = file.seconds();
        this.fault = file.fault();
        this.modifiedOn = file.modifiedOn();
        this.addedBy = stamp.by();
        this.addedAt = stamp.at();
    }

    /** Fills in what no person has set. */
    void guess(List<Patient> candidates) {
        if (!patientChosen && fault == null) {
            patient = new InboxPath(path).patientAmong(candidates).orElse(null);
        }
        guessSiteAndDate();
    }

    private void guessSiteAndDate() {
        if (fault != null) {
            return;
        }
        var words = new InboxPath(path);
        PatientDetails details = patient == null ? null : patient.getDetails();
        site = siteChosen ? site : words.site(details).orElse(null);
        recordedOn = dateChosen ? recordedOn : words.day(details, modifiedOn, Times.dayOf(addedAt));
    }

    /** The file follows the patient into their clinic's inbox. */
    void setPatient(@Nullable Patient chosen, @Nullable UUID seen) {
        requireAsSeen(
                "patient", patientChosen, getAssignment().patientId(), seen, chosen == null ? null : chosen.getId());
        patient = chosen;
        patientChosen = true;
        clinic = chosen == null ? clinic : chosen.getClinic();
        guessSiteAndDate();
    }

    void setSite(@Nullable ChestSite chosen, @Nullable ChestSite seen) {
        requireAsSeen("position", siteChosen, site, seen, chosen);
        site = chosen;
        siteChosen = true;
    }

    void setDate(@Nullable LocalDate chosen, @Nullable LocalDate seen, LocalDate today) {
        if (chosen == null || chosen.isAfter(today)) {
            throw RefusedException.invalid(chosen == null ? "The date is missing." : "The date is in the future.");
        }
        Times.requireFourDigitYear(chosen);
        requireAsSeen("date", dateChosen, recordedOn, seen, chosen);
        recordedOn = chosen;
        dateChosen = true;
    }

    /** A change may be sent twice and may replace any guess, but not a choice that its sender has not seen. */
    private <T> void requireAsSeen(
            String what, boolean chosen, @Nullable T current, @Nullable T seen, @Nullable T wanted) {
        requireSound();
        if (chosen && !Objects.equals(current, seen) && !Objects.equals(current, wanted)) {
            throw RefusedException.conflict("Someone else set this file's " + what + " meanwhile. Check it.");
        }
    }

    void requireReady(Assignment seen) {
        requireSound();
        if (!getAssignment().equals(seen)) {
            throw RefusedException.conflict("This file's patient, position or date has changed meanwhile. Check them.");
        }
        if (patient == null || site == null) {
            throw RefusedException.invalid("Choose this file's " + (patient == null ? "patient." : "position."));
        }
    }

    void requireSound() {
        if (fault != null) {
            throw RefusedException.invalid(fault);
        }
    }

    /** Whether no patient is set, and the file's name or folders hold this one's number or name. */
    boolean isUnassignedAndMentions(Patient other) {
        return patient == null && clinic.equals(other.getClinic()) && new InboxPath(path).mentions(other.getDetails());
    }

    public Assignment getAssignment() {
        return new Assignment(patient == null ? null : patient.getId(), site, recordedOn);
    }

    /** The names of the parts of its {@link Assignment} that are guesses. */
    public List<String> getGuesses() {
        List<String> guesses = new ArrayList<>();
        if (patient != null && !patientChosen) {
            guesses.add("patientId");
        }
        if (site != null && !siteChosen) {
            guesses.add("site");
        }
        if (recordedOn != null && !dateChosen) {
            guesses.add("recordedOn");
        }
        return guesses;
    }

    StoredAudio getAudio() {
        return new StoredAudio(sha256, bytes);
    }

    @Nullable
    String getFingerprint() {
        return fingerprint;
    }

    public Clinic getClinic() {
        return clinic;
    }

    public String getPath() {
        return path;
    }

    public double getSeconds() {
        return seconds;
    }

    /** Why it cannot become a recording. Its content was not kept. */
    public @Nullable String getFault() {
        return fault;
    }

    public @Nullable Patient getPatient() {
        return patient;
    }

    public Account getAddedBy() {
        return addedBy;
    }

    /** When it is deleted, unless it has been filed. */
    public Instant getExpiresAt() {
        return addedAt.plus(LONGEST_WAIT);
    }
}
