package org.auscult.clinic.inbox;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.List;
import java.util.function.Predicate;
import org.auscult.base.Times;
import org.auscult.clinic.inbox.InboxRepository.Guessed;
import org.auscult.clinic.patient.Patient;
import org.auscult.clinic.patient.PatientSaved;

/** Keeps the guesses at waiting files in step with the clinic's patients. */
@ApplicationScoped
class InboxGuesses {

    @Inject
    private InboxRepository repository;

    void guess(InboxFile file) {
        InboxPath path = file.parsedPath();
        List<Patient> candidates = repository.candidatesFor(path).stream()
                .filter(patient -> patient.getClinic().equals(file.getClinic()))
                .toList();
        file.guess(new PatientGuess(path, candidates, word -> repository.hasPatientCalled(file.getClinic(), word)));
    }

    void guessAgain(Predicate<Guessed> which) {
        repository.guessed().stream()
                .filter(which)
                .forEach(file -> repository.lockIfThere(file.id()).ifPresent(this::guess));
    }

    void follow(@Observes PatientSaved event) {
        Patient patient = event.patient();
        guessAgain(file -> patient.getId().equals(file.patientId())
                || new InboxPath(file.path(), Times.dayOf(file.addedAt())).touches(patient.allDetails()));
    }
}
