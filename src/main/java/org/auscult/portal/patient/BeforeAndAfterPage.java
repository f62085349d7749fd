package org.auscult.portal.patient;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.auscult.base.Text;
import org.auscult.clinic.patient.Patient;
import org.auscult.clinic.patient.PatientService;
import org.auscult.clinic.round.ComparedSite;
import org.auscult.clinic.round.Round;
import org.auscult.clinic.round.Rounds;
import org.auscult.portal.Pages;
import org.auscult.portal.ViewAction;

/** Two of a patient's rounds, position by position. It opens on the last round of the given exam, and the one before it. */
@Named
@ViewScoped
public class BeforeAndAfterPage implements Serializable {

    private static final long serialVersionUID = 1L;

    @Inject
    private PatientService patients;

    @Inject
    private Rounds roundService;

    private Patient patient;
    private List<Round> rounds;
    private List<ComparedSite> sites = List.of();
    private int before;
    private int after;

    @ViewAction
    public void open() {
        patient = patients.get(Pages.id());
        rounds = roundService.of(patient.getId());
        if (rounds.size() > 1) {
            String exam = Pages.parameter("exam").orElse("");
            int last = IntStream.range(0, rounds.size())
                    .filter(index -> rounds.get(index).exam().getId().toString().equals(exam))
                    .max()
                    .orElse(rounds.size() - 1);
            after = Math.max(1, last);
            before = after - 1;
            compare();
        }
    }

    public void compare() {
        sites = roundService.compare(rounds.get(before), rounds.get(after));
    }

    /** Then a difference in loudness may be the devices'. */
    public boolean isOfSeveralDevices() {
        return Stream.of(before, after)
                        .flatMap(index -> rounds.get(index).takes().stream())
                        .map(take -> Text.key(take.getRecording().getDevice()))
                        .distinct()
                        .count()
                > 1;
    }

    public Patient getPatient() {
        return patient;
    }

    public List<Round> getRounds() {
        return rounds;
    }

    public List<ComparedSite> getSites() {
        return sites;
    }

    public int getBefore() {
        return before;
    }

    public void setBefore(int before) {
        this.before = before;
    }

    public int getAfter() {
        return after;
    }

    public void setAfter(int after) {
        this.after = after;
    }
}
