package org.auscult.lab.erasure;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Resource;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.enterprise.concurrent.ManagedScheduledExecutorService;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Carries an erasure to this node's disk, on whichever node it was made. */
@Singleton
@Startup
public class ErasureAlarm {
    private static final Logger LOG = Logger.getLogger(ErasureAlarm.class.getName());

    @Inject
    private ErasureCleanup cleanup;

    @Resource
    private ManagedScheduledExecutorService scheduler;

    private ScheduledFuture<?> clearing;

    @PostConstruct
    void start() {
        clearing = scheduler.scheduleWithFixedDelay(this::clear, 10, 10, TimeUnit.SECONDS);
    }

    private void clear() {
        try {
            cleanup.clear();
        } catch (IOException | RuntimeException e) {
            // One that escaped would end the schedule.
            LOG.log(Level.WARNING, "Cached features will be cleared at the next try", e);
        }
    }

    @PreDestroy
    void stop() {
        clearing.cancel(false);
    }
}
