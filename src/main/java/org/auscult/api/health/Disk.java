package org.auscult.api.health;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.auscult.base.Node;

/** The disk of the data folder, and what is known of the database's. */
@ApplicationScoped
public class Disk {

    /** Left for reviews and signatures, and for PostgreSQL, which stops when it cannot write its journal. */
    private static final long RESERVE_BYTES = 128 << 20;

    /** An upload is on the disk as a temporary file, in the journal and in its table. */
    private static final int COPIES = 3;

    /** PostgreSQL does not tell how much room it has, so a write that it refused counts for this long. */
    private static final Duration REMEMBERED = Duration.ofSeconds(30);

    @Inject
    private Clock clock;

    private volatile Instant fullUntil = Instant.MIN;

    long freeBytes() {
        return Node.scratch().toFile().getUsableSpace();
    }

    boolean hasRoomFor(long uploadBytes) {
        return (freeBytes() - RESERVE_BYTES) / COPIES > uploadBytes;
    }

    boolean isFull() {
        return !hasRoomFor(0) || clock.instant().isBefore(fullUntil);
    }

    public void refusedWrite() {
        fullUntil = clock.instant().plus(REMEMBERED);
    }
}
