package org.auscult.jobs;

import java.util.List;
import java.util.UUID;

/** A kind of background work whose pieces wait as rows in the database. Every bean that implements it is run on every node. */
public interface Job {
    /** What users call one piece, such as "import". */
    String name();

    /** The ids of the first unfinished pieces, the most urgent first. It runs in a transaction. */
    List<UUID> waiting(int most);

    /** Does one piece, outside any transaction, and stores its outcome through {@link Leases#finish}. */
    void run(Lease lease) throws Exception;

    /** Marks the piece as failed, so that it no longer waits. It runs in a transaction, and the cause is for users. */
    void fail(Lease lease, String cause);

    /** How many pieces one node works on at once. */
    default int threads() {
        return 1;
    }

    /** If so, a full disk fails the piece, and a person decides whether it goes on. Other work waits for room. */
    default boolean canFillDisk() {
        return false;
    }
}
