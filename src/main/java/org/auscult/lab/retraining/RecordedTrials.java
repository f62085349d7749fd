package org.auscult.lab.retraining;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.auscult.base.RefusedException;
import org.auscult.jobs.Lease;
import org.auscult.learn.search.Epoch;
import org.auscult.learn.search.Outcome;
import org.auscult.learn.search.Slot;
import org.auscult.learn.search.Trial;
import org.auscult.learn.search.Trials;
import org.auscult.learn.worker.Order;
import org.auscult.learn.worker.Reply;
import org.auscult.learn.worker.WorkerPool;

/** Gives a search the stored outcome of each trial that has one, and has the pool run the others. */
final class RecordedTrials implements Trials {

    private final RetrainingStore store;
    private final Lease lease;
    private final WorkerPool pool;
    private final Clock clock;
    private final Instant start;
    private int left;
    private int timed;

    RecordedTrials(RetrainingStore store, Lease lease, WorkerPool pool, Clock clock, int planned) {
        this.clock = clock;
        this.start = clock.instant();
        this.store = store;
        this.lease = lease;
        this.pool = pool;
        this.left = planned;
    }

    @Override
    public List<Outcome> run(List<Trial> trials) {
        Map<Slot, Outcome> outcomes = new HashMap<>();
        for (Trial trial : trials) {
            store.trial(lease, trial.slot())
                    .flatMap(stored -> stored.outcomeOf(trial))
                    .ifPresent(outcome -> outcomes.put(trial.slot(), outcome));
        }
        left -= outcomes.size();
        List<Order.Try> orders = trials.stream()
                .filter(trial -> !outcomes.containsKey(trial.slot()))
                .map(trial -> new Order.Try(RetrainingWorkspace.of(lease).trialSet(), trial))
                .toList();
        try {
            pool.run(orders, (reply, number) -> note(orders.get(number).trial(), reply, outcomes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The portal is stopping");
        }
        return trials.stream()
                .map(trial -> requireNonNull(outcomes.get(trial.slot())))
                .toList();
    }

    @Override
    public void repeated(Trial trial, Outcome outcome) {
        store.beginTrial(lease, trial);
        store.changeTrial(lease, trial.slot(), stored -> stored.repeat(outcome));
        left--;
    }

    private void note(Trial trial, Reply reply, Map<Slot, Outcome> outcomes) {
        switch (reply) {
            case Reply.Started() -> store.beginTrial(lease, trial);
            case Reply.Learned(Epoch epoch) -> store.changeTrial(lease, trial.slot(), stored -> stored.learned(epoch));
            case Reply.Tried(Outcome outcome) -> end(trial.slot(), outcome, outcomes);
            case Reply.Failed(String cause) -> end(trial.slot(), Outcome.failed(cause), outcomes);
            case Reply.Refused(String cause) -> throw RefusedException.invalid(cause);
            default -> {}
        }
    }

    private void end(Slot slot, Outcome outcome, Map<Slot, Outcome> outcomes) {
        outcomes.put(slot, outcome);
        store.changeTrial(lease, slot, stored -> stored.end(outcome, clock.instant()));
        Duration each = Duration.between(start, clock.instant()).dividedBy(++timed);
        Duration remaining = each.multipliedBy(--left);
        store.change(lease, run -> run.expectSearchToEndAt(clock.instant().plus(remaining)));
    }
}
