package org.auscult.container;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.security.enterprise.AuthenticationStatus;
import jakarta.security.enterprise.SecurityContext;
import jakarta.transaction.UserTransaction;
import java.time.LocalDate;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.auscult.access.Role;
import org.auscult.access.account.Account;
import org.auscult.access.account.Clinic;
import org.auscult.clinic.analysis.Analyses;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.exam.Exams;
import org.auscult.clinic.patient.Contact;
import org.auscult.clinic.patient.PatientDetails;
import org.auscult.clinic.patient.PatientService;
import org.auscult.clinic.recording.CaptureSource;
import org.auscult.clinic.recording.Recordings;
import org.auscult.clinic.recording.ScratchFile;
import org.auscult.clinic.recording.SentFile;
import org.auscult.jobs.Leases;
import org.auscult.sound.ChestSite;
import org.auscult.sound.synthetic.Synthesizer;

/** Logins, exams and recordings for the tests inside Payara. */
@Dependent
class ClinicFixture {

    @PersistenceContext
    EntityManager entities;

    @Inject
    UserTransaction transaction;

    @Inject
    Analyses analyses;

    @Inject
    Leases leases;

    @Inject
    private SecurityContext security;

    @Inject
    private PatientService patients;

    @Inject
    private Exams exams;

    @Inject
    private Recordings recordings;

    UUID file(UUID exam, ChestSite site) {
        return file(exam, site, 3);
    }

    UUID file(UUID exam, ChestSite site, int seconds) {
        try (ScratchFile file = ScratchFile.of(
                out -> out.write(Synthesizer.breathing(seconds, 1).toWav()))) {
            return recordings
                    .fileInExam(exam, CaptureSource.at(site, null), new SentFile(file.path(), "test.wav", null))
                    .getId();
        }
    }

    void execute(String... statements) throws Exception {
        transaction.begin();
        Stream.of(statements).forEach(sql -> entities.createNativeQuery(sql).executeUpdate());
        transaction.commit();
    }

    Exam newExam() {
        return exams.open(patients.register(
                        PatientDetails.of("TEST-" + UUID.randomUUID(), "Tester", "", LocalDate.of(1960, 3, 4), null),
                        Contact.NONE,
                        null)
                .getId());
    }

    Account logIn(Role role) throws Exception {
        var account = new Account("test-" + UUID.randomUUID(), null, Set.of(role));
        account.join(entities.find(Clinic.class, Clinic.FIRST));
        account.choosePassword(Login.PASSWORD);
        store(account);
        assertThat(Login.as(account.getUsername(), security)).isEqualTo(AuthenticationStatus.SUCCESS);
        return account;
    }

    void store(Object... records) throws Exception {
        transaction.begin();
        Stream.of(records).forEach(entities::persist);
        transaction.commit();
    }
}
