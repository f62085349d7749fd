package org.auscult.clinic.handover;

import java.util.List;
import java.util.stream.Collectors;
import org.auscult.clinic.exam.HandOver;
import org.auscult.clinic.exam.Retake;
import org.auscult.clinic.recording.Recording;
import org.auscult.label.Terms;

/** Tells which requested retakes have been made. */
public final class Retakes {

    private Retakes() {}

    /** Whether one of the exam's recordings was filed at that position after the request. */
    public static boolean isMade(Retake retake, List<Recording> recordings) {
        return recordings.stream()
                .anyMatch(recording -> recording.getSite() == retake.site()
                        && recording.getFirstFiledAt().isAfter(retake.askedAt()));
    }

    /** The positions that are still to be recorded again, in words; empty if there is none. */
    static String missing(HandOver handOver, List<Recording> recordings) {
        return handOver.pendingRetakes().stream()
                .filter(retake -> !isMade(retake, recordings))
                .map(retake -> Terms.site(retake.site()))
                .collect(Collectors.joining(", "));
    }
}
