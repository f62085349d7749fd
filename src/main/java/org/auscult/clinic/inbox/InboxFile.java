package org.auscult.clinic.inbox;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.ManyToOne;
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
import org.auscult.clinic.recording.Recording;
import org.auscult.clinic.recording.StoredAudio;
import org.auscult.sound.ChestSite;
import org.jspecify.annotations.Nullable;

/** A file that waits in a clinic's inbox. Its patient, position and date are guesses until a person sets them. */
@Entity
public class InboxFile extends StoredEntity {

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
    void guess(PatientGuess guess) {
        if (!patientChosen && fault == null) {
            patient = guess.patient().orElse(null);
        }
        guessSiteAndDate(guess.path());
    }

    private void guessSiteAndDate(InboxPath words) {
        if (fault != null) {
            return;
        }
        PatientDetails details = patient == null ? null : patient.getDetails();
        site = siteChosen ? site : words.site(details).orElse(null);
        recordedOn = dateChosen ? recordedOn : words.day(details, modifiedOn).orElse(null);
    }

    InboxPath parsedPath() {
        return new InboxPath(path, Times.dayOf(addedAt));
    }

    /** The name for its recording, which is not its own if that mentions one of the others and not its patient. */
    String nameAmong(List<Patient> others) {
        String name = path.substring(path.lastIndexOf('/') + 1);
        var words = new InboxPath(name, Times.dayOf(addedAt));
        List<Patient> mentioned = others.stream()
                .filter(other -> words.mentions(other.getDetails()))
                .toList();
        return mentioned.isEmpty() || mentioned.contains(patient) ? name : Recording.movedName(name);
    }

    /** Whether adding that file would only repeat this one. The content of a file with a fault is not known. */
    boolean isSameAs(DroppedFile file) {
        return path.equals(file.path())
                && (fault != null || sha256.equals(file.audio().sha256()));
    }

    /** The file follows the patient into their clinic's inbox. */
    void setPatient(@Nullable Patient chosen, @Nullable UUID seen) {
        requireAsSeen(
                "patient", patientChosen, getAssignment().patientId(), seen, chosen == null ? null : chosen.getId());
        patient = chosen;
        patientChosen = true;
        clinic = chosen == null ? clinic : chosen.getClinic();
        guessSiteAndDate(parsedPath());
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
        if (recordedOn == null) {
            throw RefusedException.invalid("Choose this file's date. Its name or folders leave it in doubt.");
        }
    }

    void requireSound() {
        if (fault != null) {
            throw RefusedException.invalid(fault);
        }
    }

    /** Whether no patient is set, and the file's name or folders hold this one's number or name. */
    boolean isUnassignedAndMentions(Patient other) {
        return patient == null
                && clinic.equals(other.getClinic())
                && parsedPath().mentions(other.getDetails());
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

    public Instant getAddedAt() {
        return addedAt;
    }
}
