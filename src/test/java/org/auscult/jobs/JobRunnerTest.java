package org.auscult.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import org.auscult.base.RefusedException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The one rule for work that fails. Each job has two pieces, of which the first meets the fault. */
class JobRunnerTest {
    private static final String NO_ROOM = "No space left on device";

    private final Deque<UUID> waiting = new ArrayDeque<>(List.of(new UUID(0, 1), new UUID(0, 2)));
    private final List<String> events = new ArrayList<>();
    private long crashesOfFirst;

    private final Leases leases = new Leases() {
        @Override
        public Optional<Lease> claim(Job job) {
            return Optional.ofNullable(waiting.poll())
                    .map(work -> new Lease(work, work, waiting.isEmpty() ? 0 : crashesOfFirst));
        }

        @Override
        public void finish(Lease lease, Runnable outcome) {
            outcome.run();
            lease.end();
        }

        @Override
        public List<UUID> renew(List<UUID> tokens) {
            return List.of();
        }

        @Override
        public void release(Lease lease) {
            events.add("released");
        }
    };
    private final JobRunner runner = new JobRunner(leases);

    @Test
    void aRefusalFailsOnePieceInItsOwnWords() {
        runner.drain(job(false, lease -> {
            throw RefusedException.invalid("No audio.");
        }));

        assertThat(events).containsExactly("No audio.", "done");
    }

    @Test
    void anyOtherFaultFailsOnePieceWithoutQuotingIt() {
        runner.drain(job(false, lease -> {
            throw new OutOfMemoryError("Lovelace");
        }));

        assertThat(events).containsExactly("The import met a fault, and the server's log has the cause.", "done");
    }

    @Test
    void workThatStoresNoOutcomeIsNotRepeatedForEver() {
        runner.drain(job(false, lease -> {}));

        assertThat(events).containsExactly("The import met a fault, and the server's log has the cause.", "done");
    }

    @ParameterizedTest
    @CsvSource({"2, done", "3, The portal ended three times during this import."})
    void workIsGivenUpAfterThreeCrashes(long crashes, String outcome) {
        crashesOfFirst = crashes;

        runner.drain(job(false, this::succeed));

        assertThat(events).containsExactly(outcome, "done");
    }

    @Test
    void anOutageFailsNothing() {
        assertThatThrownBy(() -> runner.drain(job(true, lease -> {
                    throw new SQLException("Stopping", "57P01");
                })))
                .hasMessageContaining("outage");
        assertThat(events).isEmpty();
    }

    @Test
    void aFullDiskLeavesWorkWaiting() {
        assertThatThrownBy(() -> runner.drain(job(false, lease -> {
                    throw new IOException(NO_ROOM);
                })))
                .hasMessageContaining("outage");
        assertThat(events).isEmpty();
    }

    @Test
    void aFullDiskFailsWorkThatMayHaveFilledIt() {
        runner.drain(job(true, lease -> {
            throw new IOException(NO_ROOM);
        }));

        assertThat(events)
                .containsExactly("The server's disk is full. The import can go on when there is room.", "done");
    }

    @Test
    void workIsStoppedWhenItsLeaseIsLost() {
        runner.drain(job(false, lease -> {
            lease.whenEnded(() -> events.add("stopped"));
            runner.renewLeases();
            throw new CancellationException();
        }));

        assertThat(events).containsExactly("stopped", "released", "done");
    }

    @Test
    void aPortalThatStopsFreesItsWorkAndFailsNone() {
        runner.drain(job(false, lease -> {
            runner.stop();
            throw new IllegalStateException("Undeployed");
        }));

        assertThat(events).containsOnly("released");
        assertThat(waiting).hasSize(1);
    }

    private interface Work {
        void run(Lease lease) throws Exception;
    }

    private void succeed(Lease lease) {
        leases.finish(lease, () -> events.add("done"));
    }

    private Job job(boolean canFillDisk, Work first) {
        return new Job() {
            @Override
            public String name() {
                return "import";
            }

            @Override
            public List<UUID> waiting(int most) {
                return List.copyOf(waiting);
            }

            @Override
            public void run(Lease lease) throws Exception {
                if (waiting.isEmpty()) {
                    succeed(lease);
                } else {
                    first.run(lease);
                }
            }

            @Override
            public void fail(Lease lease, String cause) {
                events.add(cause);
            }

            @Override
            public boolean canFillDisk() {
                return canFillDisk;
            }
        };
    }
}
