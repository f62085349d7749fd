package org.auscult.jobs;

import java.util.concurrent.Semaphore;
import java.util.logging.Level;
import java.util.logging.Logger;

/** A task that only so many threads run at once. A call that finds them all busy makes one of them run it again. */
final class LimitedTask implements Runnable {

    private static final Logger LOG = Logger.getLogger(LimitedTask.class.getName());

    interface Body {
        void run() throws Exception;
    }

    private final Semaphore threads;
    private final Body body;
    private volatile boolean requested;
    private volatile boolean failing;

    LimitedTask(int threads, Body body) {
        this.threads = new Semaphore(threads);
        this.body = body;
    }

    @Override
    public void run() {
        requested = true;
        while (requested && threads.tryAcquire()) {
            try {
                requested = false;
                body.run();
                failing = false;
            } catch (Exception e) {
                // An outage fails every try, and is worth one line.
                LOG.log(failing ? Level.FINE : Level.WARNING, "Background work waits for the next try", e);
                failing = true;
            } finally {
                threads.release();
            }
        }
    }
}
