package org.auscult.clinic.inbox;

import static java.util.stream.Collectors.toMap;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.auscult.base.Text;
import org.auscult.base.Times;
import org.auscult.clinic.patient.Patient;
import org.auscult.clinic.patient.PatientDetails;

/** A waiting file, with what speaks against filing it as it is. */
public record InboxEntry(InboxFile file, List<String> warnings) {

    /** A recording that has the sound of a waiting file. */
    public record FiledCopy(String fingerprint, Patient patient, Instant recordedAt) {}

    /** @param files in the order of their arrival, since it is the later of two copies that gets the warning */
    static List<InboxEntry> of(List<InboxFile> files, List<FiledCopy> filed) {
        Map<String, FiledCopy> filedBySound =
                filed.stream().collect(toMap(FiledCopy::fingerprint, copy -> copy, (first, later) -> first));
        Map<String, InboxFile> firstBySound = new HashMap<>();
        List<InboxEntry> entries = new ArrayList<>();
        for (InboxFile file : files) {
            List<String> warnings = new ArrayList<>();
            String sound = file.getFingerprint();
            if (sound != null) {
                FiledCopy copy = filedBySound.get(sound);
                InboxFile first = firstBySound.putIfAbsent(sound, file);
                if (copy != null) {
                    PatientDetails patient = copy.patient().getDetails();
                    warnings.add("The identical audio is filed already, under %s (%s) on %s."
                            .formatted(
                                    Text.isolated(patient.name()),
                                    Text.isolated(patient.mrn()),
                                    Times.format(Times.dayOf(copy.recordedAt()))));
                } else if (first != null) {
                    warnings.add("The identical audio is in the inbox already, as " + first.getPath() + ".");
                }
                addDateWarning(file, warnings);
            }
            entries.add(new InboxEntry(file, warnings));
        }
        return entries;
    }

    private static void addDateWarning(InboxFile file, List<String> warnings) {
        Patient patient = file.getPatient();
        LocalDate day = file.getAssignment().recordedOn();
        if (patient != null && day != null && day.isBefore(patient.getDetails().birthDate())) {
            warnings.add("The date is before the patient's birth.");
        }
    }
}
