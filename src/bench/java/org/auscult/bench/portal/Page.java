package org.auscult.bench.portal;

import java.util.function.Function;

/** What a clinician asks the portal for. The search is the API's, since the page's own needs a browser's scripts. */
enum Page {
    WORKLIST(visit -> "/physician/worklist"),
    SEARCH(visit -> "/api/v1/patients?search=" + visit.name()),
    PATIENT(visit -> "/physician/patient?id=" + visit.patient()),
    EXAM(visit -> "/physician/exam?id=" + visit.exam()),
    AUDIO(visit -> "/api/v1/sounds/" + visit.recording() + "/audio"),
    SPECTROGRAM(visit -> "/api/v1/sounds/" + visit.recording() + "/spectrogram?from=0&to=20&width=1000"),
    QUEUE(visit -> "/specialist/queue");

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
    private final Function<SeededRecords.Visit, String> path;

    Page(Function<SeededRecords.Visit, String> path) {
        this.path = path;
    }

    double secondsToLoad(SimulatedUser clinician, SeededRecords.Visit visit) throws Exception {
        return WallTimer.seconds(() -> clinician.load(path.apply(visit)));
    }
}
