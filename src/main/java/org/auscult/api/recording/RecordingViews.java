package org.auscult.api.recording;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.Audited;
import org.auscult.api.http.Created;
import org.auscult.clinic.analysis.Analyses;
import org.auscult.clinic.analysis.RecordingAnalysis;
import org.auscult.clinic.recording.Recording;
import org.auscult.clinic.recording.Recordings;

/** Gathers what the API says of a recording from the services that know it. One transaction looks up the caller's clinics once. */
@ApplicationScoped
@Transactional
public class RecordingViews {

    @Inject
    private Recordings recordings;

    @Inject
    private Analyses analyses;

    RecordingJson of(UUID recordingId) {
        return of(analyses.ofRecording(recordingId));
    }

    RecordingJson of(RecordingAnalysis analysis) {
        Recording recording = analysis.getRecording();
        return RecordingJson.of(analysis, recordings.warningsOf(recording), recordings.othersWithAudioOf(recording));
    }

    /** Part of the filing, which is on the trail once. Nobody has viewed the recording. */
    @Audited(Act.FILED_RECORDING)
    public Response created(Recording recording) {
        return Created.at("recordings/" + recording.getId(), of(recording.getId()));
    }
}
