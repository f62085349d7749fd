package org.auscult.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import jakarta.ejb.EJBAccessException;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.security.enterprise.AuthenticationStatus;
import jakarta.security.enterprise.SecurityContext;
import jakarta.transaction.UserTransaction;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.auscult.access.PatientCheckpoint;
import org.auscult.access.Role;
import org.auscult.access.account.Account;
import org.auscult.access.account.Stamp;
import org.auscult.base.Paging;
import org.auscult.base.RefusedException;
import org.auscult.base.Slice;
import org.auscult.clinic.Examples;
import org.auscult.clinic.analysis.Analyses;
import org.auscult.clinic.analysis.AnalysisState;
import org.auscult.clinic.analysis.RecordingAnalysis;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.exam.Exams;
import org.auscult.clinic.patient.PatientDetails;
import org.auscult.clinic.patient.PatientSearch;
import org.auscult.clinic.patient.PatientService;
import org.auscult.clinic.recording.CaptureSource;
import org.auscult.clinic.recording.Recording;
import org.auscult.clinic.recording.Recordings;
import org.auscult.clinic.recording.ScratchFile;
import org.auscult.clinic.report.Reports;
import org.auscult.clinic.review.Assessment;
import org.auscult.clinic.review.Reviews;
import org.auscult.clinic.term.Finding;
import org.auscult.clinic.worklist.Worklist;
import org.auscult.clinic.worklist.WorklistEntry;
import org.auscult.clinic.worklist.WorklistFilter;
import org.auscult.jobs.Job;
import org.auscult.jobs.Lease;
import org.auscult.jobs.Leases;
import org.auscult.learn.analysis.Analysis;
import org.auscult.sound.ChestSite;
import org.auscult.sound.Synthesizer;
import org.hibernate.Session;
import org.hibernate.SessionEventListener;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The services inside Payara: roles, transactions and what the database itself guarantees. */
@ExtendWith(ArquillianExtension.class)
public class ServicesIT {

    private static final Paging FIRST_PAGE = new Paging(0, 10);

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private UserTransaction transaction;

    @Inject
    private SecurityContext security;

    @Inject
    private PatientService patients;

    @Inject
    private Exams exams;

    @Inject
    private Recordings recordings;

    @Inject
    private Analyses analyses;

    @Inject
    private Reports reports;

    @Inject
    private Reviews reviews;

    @Inject
    private Worklist worklist;

    @Inject
    private Leases leases;

    @Inject
    private PatientCheckpoint checkpoint;

    @Deployment
    public static WebArchive portal() throws Exception {
        return Container.portal();
    }

    @Test
    void aServiceRefusesNobodyAndTheWrongRole() throws Exception {
        var everyone = new PatientSearch("");
        assertThatThrownBy(() -> patients.search(everyone, FIRST_PAGE)).isInstanceOf(EJBAccessException.class);

        logIn(Role.ADMIN);

        assertThatThrownBy(() -> patients.search(everyone, FIRST_PAGE)).isInstanceOf(EJBAccessException.class);
    }

    @Test
    void theWorklistPutsTheMostAbnormalFirstAndPages() throws Exception {
        Account physician = logIn(Role.PHYSICIAN);
        Exam normal = examHeardAs(Examples.lungs(0.1, 0.1), physician);
        Exam disease = examHeardAs(Examples.lungs(0.1, 0.9), physician);
        Exam unsure = examHeardAs(Examples.abstention(), physician);
        Exam wheeze = examHeardAs(Examples.lungs(0.8, 0.1), physician);
        exams.voidFor(examHeardAs(Examples.lungs(0.9, 0.9), physician).getId(), "A mistake");

        assertThat(unreviewed(false, FIRST_PAGE).items()).containsExactly(wheeze, disease, unsure, normal);
        assertThat(unreviewed(false, new Paging(2, 1))).isEqualTo(new Slice<>(List.of(unsure), 4));
        assertThat(unreviewed(true, FIRST_PAGE).items()).containsExactly(wheeze, disease);
    }

    @Test
    void voidingARecordingTakesItsUrgencyFromTheExam() throws Exception {
        Account physician = logIn(Role.PHYSICIAN);
        Exam normal = examHeardAs(Examples.lungs(0.1, 0.1), physician);
        Exam wheeze = examHeardAs(Examples.lungs(0.8, 0.1), physician);

        recordings.voidFor(
                analyses.ofExam(wheeze.getId()).getFirst().getRecording().getId(), "Another patient's");

        assertThat(unreviewed(false, FIRST_PAGE).items()).containsExactly(normal, wheeze);
    }

    @Test
    void aLongerWorklistTakesNoMoreQueries() throws Exception {
        Account physician = logIn(Role.PHYSICIAN);
        for (int i = 0; i < 8; i++) {
            examHeardAs(Examples.lungs(0.1, 0.1), physician);
        }

        assertThat(queriesFor(new Paging(0, 8))).isPositive().isEqualTo(queriesFor(new Paging(0, 2)));
    }

    private int queriesFor(Paging paging) throws Exception {
        var queries = new AtomicInteger();
        transaction.begin();
        entities.unwrap(Session.class).addEventListeners(new SessionEventListener() {
            @Override
            public void jdbcExecuteStatementStart() {
                queries.incrementAndGet();
            }
        });
        assertThat(unreviewed(false, paging).items()).hasSize(paging.limit());
        transaction.commit();
        return queries.get();
    }

    @Test
    void aRefusedSignatureStoresNothing() throws Exception {
        logIn(Role.PHYSICIAN);
        UUID exam = newExam().getId();

        assertThatThrownBy(() -> reports.sign(exam, Assessment.of(null, null, "A note"), 0))
                .isInstanceOf(RefusedException.class);
        assertThat(reviews.of(exam).getRevision()).isZero();
    }

    @Test
    void theDatabaseItselfRefusesToChangeASignedReport() throws Exception {
        logIn(Role.PHYSICIAN);
        UUID exam = newExam().getId();
        reports.sign(exam, Assessment.of(Map.of(file(exam, ChestSite.TRACHEA), Set.of(Finding.NORMAL)), null, null), 0);

        transaction.begin();
        assertThatThrownBy(() -> entities.createNativeQuery("update report set json = '{}'")
                        .executeUpdate())
                .hasMessageContaining("never changes");
        transaction.rollback();
    }

    @Test
    void aDamagedModelFailsOneAnalysisWhichCanBeRunAgain() throws Exception {
        logIn(Role.PHYSICIAN);
        execute(
                "update stored_model set active = false where task = 'HEART'",
                "insert into stored_model values (gen_random_uuid(), 'damaged', 'HEART', false, true, now())",
                "insert into model_file select id, 'not a bundle' from stored_model where bundle_id = 'damaged'");
        UUID recording = file(newExam().getId(), ChestSite.MITRAL);
        assertThat(stateOnceAnalysed(recording)).isEqualTo(AnalysisState.FAILED);

        execute("update stored_model set active = false where bundle_id = 'damaged'");
        analyses.retry(recording);

        assertThat(stateOnceAnalysed(recording)).isEqualTo(AnalysisState.DONE);
    }

    @Test
    void aRecordingWithoutItsAudioFailsAloneAndSaysWhy() throws Exception {
        Account physician = logIn(Role.PHYSICIAN);
        var damaged = new Recording(newExam(), Examples.audio(ChestSite.TRACHEA), new Stamp(physician, Instant.EPOCH));
        store(damaged, new RecordingAnalysis(damaged));

        assertThat(stateOnceAnalysed(file(newExam().getId(), ChestSite.TRACHEA)))
                .isEqualTo(AnalysisState.DONE);
        assertThat(stateOnceAnalysed(damaged.getId())).isEqualTo(AnalysisState.FAILED);
        assertThat(analyses.ofRecording(damaged.getId()).getFailure())
                .isEqualTo("The stored audio 000000000000 is damaged: its chunk 0 is missing or cut short.");
    }

    @Test
    void aShortRecordingDoesNotWaitForALongOne() throws Exception {
        logIn(Role.PHYSICIAN);
        execute(
                "create table gate as select true as closed",
                """
            create function hold_long() returns trigger language plpgsql as $$ begin
                while exists (select from gate, recording where id = new.recording_id and seconds > 120) loop
                    perform pg_sleep(0.1);
                end loop;
                return new;
            end $$""",
                "create trigger hold before update on recording_analysis for each row execute function hold_long()");
        UUID longOne = file(newExam().getId(), ChestSite.TRACHEA, 121);
        try {
            assertThat(stateOnceAnalysed(file(newExam().getId(), ChestSite.TRACHEA, 18)))
                    .isEqualTo(AnalysisState.DONE);
            assertThat(analyses.ofRecording(longOne).getState()).isEqualTo(AnalysisState.PENDING);
        } finally {
            execute("delete from gate");
        }
        assertThat(stateOnceAnalysed(longOne)).isEqualTo(AnalysisState.DONE);
    }

    @Test
    void aLeaseRunsOutByTheDatabasesClockAlone() throws Exception {
        var job = new OnePiece(UUID.randomUUID());
        transaction.begin();
        try {
            setDatabaseClock("2000-01-01 12:00:00");
            Lease first = leases.claim(job).orElseThrow();
            setDatabaseClock("2000-01-01 12:00:19");
            assertThat(leases.claim(job))
                    .as("though this node's clock is years ahead")
                    .isEmpty();
            assertThat(leases.renew(List.of(first.token()))).containsExactly(first.token());
            setDatabaseClock("2000-01-01 12:00:38");
            assertThat(leases.claim(job)).isEmpty();

            setDatabaseClock("2000-01-01 12:00:40");
            assertThat(leases.claim(job)).isPresent();
            assertThat(leases.renew(List.of(first.token()))).isEmpty();
            assertThatThrownBy(() -> leases.finish(first, () -> Assertions.fail("A lost lease stored its outcome")))
                    .isInstanceOf(CancellationException.class);
        } finally {
            transaction.rollback();
        }
    }

    /** Until the transaction ends. */
    private void setDatabaseClock(String time) {
        Stream.of(
                        "create schema if not exists skewed",
                        "create or replace function skewed.now() returns timestamptz return timestamptz '" + time + "'",
                        "set local search_path = skewed, pg_catalog, public")
                .forEach(sql -> entities.createNativeQuery(sql).executeUpdate());
    }

    private record OnePiece(UUID id) implements Job {
        @Override
        public String name() {
            return "test";
        }

        @Override
        public List<UUID> waiting(int most) {
            return List.of(id);
        }

        @Override
        public void run(Lease lease) {}

        @Override
        public void fail(Lease lease, String cause) {}
    }

    @Test
    void theCheckpointRefusesWorkWithoutACaller() {
        assertThatThrownBy(checkpoint::forCaller).isInstanceOf(EJBAccessException.class);
    }

    @Test
    void commitsReachTheDisk() {
        assertThat(entities.createNativeQuery(
                                "select current_setting('fsync') || ' ' || current_setting('synchronous_commit')")
                        .getSingleResult())
                .isEqualTo("on on");
    }

    private Slice<Exam> unreviewed(boolean flagged, Paging paging) {
        return worklist.find(
                        new WorklistFilter(
                                WorklistFilter.Stage.UNREVIEWED,
                                null,
                                true,
                                flagged,
                                LocalDate.now(ZoneId.systemDefault()).minusDays(1)),
                        paging)
                .map(WorklistEntry::exam);
    }

    private UUID file(UUID exam, ChestSite site) {
        return file(exam, site, 3);
    }

    private UUID file(UUID exam, ChestSite site, int seconds) {
        try (ScratchFile file = ScratchFile.of(
                out -> out.write(Synthesizer.breathing(seconds, 1).toWav()))) {
            return recordings
                    .fileInExam(exam, CaptureSource.at(site, null), file.path(), "test.wav")
                    .getId();
        }
    }

    private AnalysisState stateOnceAnalysed(UUID recording) {
        // The login belongs to this thread.
        return await().pollInSameThread()
                .atMost(Duration.ofMinutes(5))
                .until(() -> analyses.ofRecording(recording).getState(), state -> state != AnalysisState.PENDING);
    }

    private void execute(String... statements) throws Exception {
        transaction.begin();
        Stream.of(statements).forEach(sql -> entities.createNativeQuery(sql).executeUpdate());
        transaction.commit();
    }

    private Exam newExam() {
        return exams.open(patients.register(
                        PatientDetails.of("TEST-" + UUID.randomUUID(), "Tester", "", LocalDate.of(1960, 3, 4), null))
                .getId());
    }

    private Exam examHeardAs(Analysis result, Account by) throws Exception {
        Exam exam = newExam();
        var analysis = new RecordingAnalysis(
                new Recording(exam, Examples.audio(ChestSite.TRACHEA), new Stamp(by, Instant.now())));
        analysis.complete(result);
        store(analysis.getRecording(), analysis);
        return exam;
    }

    private Account logIn(Role role) throws Exception {
        var account = new Account("test-" + UUID.randomUUID(), null, Set.of(role));
        account.choosePassword(Login.PASSWORD);
        store(account);
        assertThat(Login.as(account.getUsername(), security)).isEqualTo(AuthenticationStatus.SUCCESS);
        return account;
    }

    private void store(Object... records) throws Exception {
        transaction.begin();
        Stream.of(records).forEach(entities::persist);
        transaction.commit();
    }
}
