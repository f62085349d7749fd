package org.auscult.base;

import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Produces;
import java.time.Clock;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;

/** The source of the {@link Clock} that services inject. Entities are told the time, and never read it. */
@Dependent
public class SystemClock {

    /** To the microsecond, which is all that PostgreSQL keeps. */
    @Produces
    public static Clock clock() {
        return Clock.tick(Clock.system(ZoneId.systemDefault()), ChronoUnit.MICROS.getDuration());
    }
}
