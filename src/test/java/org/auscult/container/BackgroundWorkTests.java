package org.auscult.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.auscult.access.Role;
import org.auscult.access.account.Account;
import org.auscult.access.account.Stamp;
import org.auscult.clinic.Examples;
import org.auscult.clinic.analysis.AnalysisState;
import org.auscult.clinic.analysis.StoredAnalysis;
import org.auscult.clinic.recording.Recording;
import org.auscult.jobs.Job;
import org.auscult.jobs.Lease;
import org.auscult.sound.ChestSite;
import org.junit.jupiter.api.Test;

/** Analyses and leases inside Payara. {@link ServicesIT} runs these, since Arquillian would deploy again for another class. */
interface BackgroundWorkTests {

    ClinicFixture fixture();

    @Test
    default void aDamagedModelFailsOneAnalysisWhichCanBeRunAgain() throws Exception {
        fixture().logIn(Role.PHYSICIAN);
        fixture()
                .execute(
                        "update stored_model set active = false where task = 'HEART'",
                        "insert into stored_model values (gen_random_uuid(), 'damaged', 'HEART', false, true, now())",
                        "insert into model_file select id, 'not a bundle' from stored_model where bundle_id = 'damaged'");
        UUID recording = fixture().file(fixture().newExam().getId(), ChestSite.MITRAL);
        assertThat(stateOnceAnalysed(recording)).isEqualTo(AnalysisState.FAILED);

        fixture().execute("update stored_model set active = false where bundle_id = 'damaged'");
        fixture().analyses.retry(recording);

        assertThat(stateOnceAnalysed(recording)).isEqualTo(AnalysisState.DONE);
    }

    @Test
    default void aRecordingWithoutItsAudioFailsAloneAndSaysWhy() throws Exception {
        Account physician = fixture().logIn(Role.PHYSICIAN);
        var damaged = new Recording(
                fixture().newExam(), Examples.audio(ChestSite.TRACHEA), new Stamp(physician, Instant.EPOCH));
        fixture().store(damaged, new StoredAnalysis(damaged));

        assertThat(stateOnceAnalysed(fixture().file(fixture().newExam().getId(), ChestSite.TRACHEA)))
                .isEqualTo(AnalysisState.DONE);
        assertThat(stateOnceAnalysed(damaged.getId())).isEqualTo(AnalysisState.FAILED);
        assertThat(fixture().analyses.ofRecording(damaged.getId()).getFailure())
                .isEqualTo("The stored audio 000000000000 is damaged: its chunk 0 is missing or cut short.");
    }

    @Test
    default void aShortRecordingDoesNotWaitForALongOne() throws Exception {
        fixture().logIn(Role.PHYSICIAN);
        fixture()
                .execute(
                        "create table gate as select true as closed",
                        """
            create function hold_long() returns trigger language plpgsql as $$ begin
                while exists (select from gate, recording where id = new.recording_id and seconds > 120) loop
                    perform pg_sleep(0.1);
                end loop;
                return new;
            end $$""",
                        "create trigger hold before update on recording_analysis for each row execute function hold_long()");
        UUID longOne = fixture().file(fixture().newExam().getId(), ChestSite.TRACHEA, 121);
        try {
            assertThat(stateOnceAnalysed(fixture().file(fixture().newExam().getId(), ChestSite.TRACHEA, 18)))
                    .isEqualTo(AnalysisState.DONE);
            assertThat(fixture().analyses.ofRecording(longOne).getState()).isEqualTo(AnalysisState.PENDING);
        } finally {
            fixture().execute("delete from gate");
        }
        assertThat(stateOnceAnalysed(longOne)).isEqualTo(AnalysisState.DONE);
    }

    @Test
    default void aLeaseRunsOutByTheDatabasesClockAlone() throws Exception {
        var job = new OnePiece(UUID.randomUUID());
        fixture().transaction.begin();
        try {
            setDatabaseClock("2000-01-01 12:00:00");
            Lease first = fixture().leases.claim(job).orElseThrow();
            setDatabaseClock("2000-01-01 12:00:19");
            assertThat(fixture().leases.claim(job))
                    .as("though this node's clock is years ahead")
                    .isEmpty();
            assertThat(fixture().leases.renew(List.of(first.token()))).containsExactly(first.token());
            setDatabaseClock("2000-01-01 12:00:38");
            assertThat(fixture().leases.claim(job)).isEmpty();

            setDatabaseClock("2000-01-01 12:00:40");
            assertThat(fixture().leases.claim(job)).isPresent();
            assertThat(fixture().leases.renew(List.of(first.token()))).isEmpty();
            assertThatThrownBy(() ->
                            fixture().leases.finish(first, () -> Assertions.fail("A lost lease stored its outcome")))
                    .isInstanceOf(CancellationException.class);
        } finally {
            fixture().transaction.rollback();
        }
    }

    /** Until the transaction ends. */
    private void setDatabaseClock(String time) {
        Stream.of(
                        "create schema if not exists skewed",
                        "create or replace function skewed.now() returns timestamptz return timestamptz '" + time + "'",
                        "set local search_path = skewed, pg_catalog, public")
                .forEach(sql -> fixture().entities.createNativeQuery(sql).executeUpdate());
    }

    record OnePiece(UUID id) implements Job {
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

    private AnalysisState stateOnceAnalysed(UUID recording) {
        // The login belongs to this thread.
        return await().pollInSameThread()
                .atMost(Duration.ofMinutes(5))
                .until(
                        () -> fixture().analyses.ofRecording(recording).getState(),
                        state -> state != AnalysisState.PENDING);
    }
}
