package org.auscult.lab.monitoring;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What became of one clinic's exams of one month. Waits run from sending to signature, in minutes, and are null without a signature.
 *
 * @param month such as 2027-01
 */
public record ServiceMonth(
        String clinic,
        String month,
        long exams,
        long routineSigned,
        @Nullable Double routineMedian,
        @Nullable Double routine90th,
        long urgentSigned,
        @Nullable Double urgentMedian,
        @Nullable Double urgent90th,
        long retakes,
        long referrals,
        long overdueFollowUps,
        long failedDeliveries)
        implements Serializable {}
