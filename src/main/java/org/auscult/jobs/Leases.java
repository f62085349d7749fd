package org.auscult.jobs;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import org.auscult.base.Node;
import org.auscult.base.Queries;

/** The stored leases. Their times are all the database's, so the nodes' clocks need not agree. */
@ApplicationScoped
@Transactional
public class Leases {

    private static final String END = "now() + interval '20 seconds'";

    /** More than all nodes together work on. */
    private static final int CANDIDATES = 50;

    @Inject
    private Queries queries;

    /** Takes the most urgent piece that nobody is working on. */
    public Optional<Lease> claim(Job job) {
        for (UUID work : job.waiting(CANDIDATES)) {
            UUID token = UUID.randomUUID();
            if (take(work, token)) {
                // Another node may have finished it since the list was read.
                if (job.waiting(CANDIDATES).contains(work)) {
                    return Optional.of(new Lease(work, token, noteAttempt(work)));
                }
                revoke(work);
            }
        }
        return Optional.empty();
    }

    private boolean take(UUID work, UUID token) {
        queries.executeSql("""
            delete from work_lease where token in (
                select token from work_lease where work_id = ?1 and ends_at < now() for update skip locked)
            """, work);
        return queries.executeSql(
                        "insert into work_lease values (?1, ?2, " + END + ") on conflict do nothing", work, token)
                == 1;
    }

    /** Only a crash leaves an attempt behind. Returns how many have. */
    private long noteAttempt(UUID work) {
        queries.executeSql("insert into work_attempt values (?1, ?2) on conflict do nothing", work, Node.ID);
        return queries.sql(
                        Long.class,
                        "select count(*) from work_attempt where work_id = ?1 and node <> ?2",
                        work,
                        Node.ID)
                .one();
    }

    /** Returns the tokens that still hold. */
    public List<UUID> renew(List<UUID> tokens) {
        return queries.sql(
                        UUID.class,
                        "with renewed as (update work_lease set ends_at = " + END
                                + " where token = any(?1) returning token) select token from renewed",
                        tokens)
                .list();
    }

    /**
     * Begins a transaction that stores progress. Until it ends the lease can be renewed, but not taken.
     *
     * @throws CancellationException if the lease is lost
     */
    public void hold(Lease lease) {
        if (queries.sql(UUID.class, "select token from work_lease where token = ?1 for key share", lease.token())
                .first()
                .isEmpty()) {
            throw new CancellationException("The work was cancelled, or taken over");
        }
    }

    /**
     * Stores the outcome and ends the lease, in one transaction.
     *
     * @throws CancellationException if the lease is lost
     */
    public void finish(Lease lease, Runnable outcome) {
        hold(lease);
        outcome.run();
        queries.flush();
        revoke(lease.work());
        lease.end();
    }

    /** Ends the lease of whichever node has the work. Call it before locking the work's own row, as {@link #hold} is. */
    public void revoke(UUID work) {
        queries.executeSql("delete from work_lease where work_id = ?1", work);
        queries.executeSql("delete from work_attempt where work_id = ?1", work);
    }

    /** Leaves unfinished work to be taken up at once, and does not count as a crash. */
    public void release(Lease lease) {
        if (queries.executeSql("delete from work_lease where token = ?1", lease.token()) == 1) {
            queries.executeSql("delete from work_attempt where work_id = ?1 and node = ?2", lease.work(), Node.ID);
        }
    }
}
