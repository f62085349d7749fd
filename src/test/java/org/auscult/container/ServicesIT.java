package org.auscult.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.ejb.EJBAccessException;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.UserTransaction;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.auscult.access.PatientCheckpoint;
import org.auscult.access.Role;
import org.auscult.access.account.Account;
import org.auscult.access.account.Stamp;
import org.auscult.base.Paging;
import org.auscult.base.RefusedException;
import org.auscult.base.Slice;
import org.auscult.clinic.Examples;
import org.auscult.clinic.analysis.Analyses;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.exam.Exams;
import org.auscult.clinic.patient.PatientSearch;
import org.auscult.clinic.patient.PatientService;
import org.auscult.clinic.recording.Recording;
import org.auscult.clinic.recording.Recordings;
import org.auscult.clinic.report.Reports;
import org.auscult.clinic.review.Assessment;
import org.auscult.clinic.review.Reviews;
import org.auscult.clinic.worklist.Worklist;
import org.auscult.clinic.worklist.WorklistEntry;
import org.auscult.clinic.worklist.WorklistFilter;
import org.auscult.label.Finding;
import org.auscult.learn.analysis.Analysis;
import org.auscult.sound.ChestSite;
import org.hibernate.Session;
import org.hibernate.SessionEventListener;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The services inside Payara: roles, transactions and what the database itself guarantees. */
@ExtendWith(ArquillianExtension.class)
public class ServicesIT implements BackgroundWorkTests {

    private static final Paging FIRST_PAGE = new Paging(0, 10);

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private UserTransaction transaction;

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
    private PatientCheckpoint checkpoint;

    @Inject
    private ClinicFixture fixture;

    @Override
    public ClinicFixture fixture() {
        return fixture;
    }

    @Deployment
    public static WebArchive portal() throws Exception {
        return Container.portal();
    }

    @Test
    void aServiceRefusesNobodyAndTheWrongRole() throws Exception {
        var everyone = new PatientSearch("");
        assertThatThrownBy(() -> patients.search(everyone, FIRST_PAGE)).isInstanceOf(EJBAccessException.class);

        fixture.logIn(Role.ADMIN);

        assertThatThrownBy(() -> patients.search(everyone, FIRST_PAGE)).isInstanceOf(EJBAccessException.class);
    }

    @Test
    void theWorklistPutsTheMostAbnormalFirstAndPages() throws Exception {
        Account physician = fixture.logIn(Role.PHYSICIAN);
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
        Account physician = fixture.logIn(Role.PHYSICIAN);
        Exam normal = examHeardAs(Examples.lungs(0.1, 0.1), physician);
        Exam wheeze = examHeardAs(Examples.lungs(0.8, 0.1), physician);

        recordings.voidFor(
                analyses.ofExam(wheeze.getId()).getFirst().getRecording().getId(), "Another patient's");

        assertThat(unreviewed(false, FIRST_PAGE).items()).containsExactly(normal, wheeze);
    }

    @Test
    void aLongerWorklistTakesNoMoreQueries() throws Exception {
        Account physician = fixture.logIn(Role.PHYSICIAN);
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
        fixture.logIn(Role.PHYSICIAN);
        UUID exam = fixture.newExam().getId();

        assertThatThrownBy(() -> reports.sign(exam, Assessment.of(null, null, "A note"), 0))
                .isInstanceOf(RefusedException.class);
        assertThat(reviews.of(exam).getRevision()).isZero();
    }

    @Test
    void theDatabaseItselfRefusesToChangeASignedReport() throws Exception {
        fixture.logIn(Role.PHYSICIAN);
        UUID exam = fixture.newExam().getId();
        reports.sign(
                exam,
                Assessment.of(Map.of(fixture.file(exam, ChestSite.TRACHEA), Set.of(Finding.NORMAL)), null, null),
                0);

        transaction.begin();
        assertThatThrownBy(() -> entities.createNativeQuery("update report set json = '{}'")
                        .executeUpdate())
                .hasMessageContaining("never changes");
        transaction.rollback();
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

    private Exam examHeardAs(Analysis result, Account by) throws Exception {
        Exam exam = fixture.newExam();
        var analysis = Examples.stored(
                new Recording(exam, Examples.audio(ChestSite.TRACHEA), new Stamp(by, Instant.now())), result);
        fixture.store(analysis.getRecording(), analysis);
        return exam;
    }
}
