package org.auscult.clinic.recording;

import jakarta.annotation.Resource;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.Optional;
import java.util.UUID;
import org.auscult.access.Roles;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.Audited;
import org.auscult.base.RefusedException;

/** The sound of a recording without its file name or metadata, either of which can name the patient. */
@Stateless
@RolesAllowed({Roles.NURSE, Roles.PHYSICIAN, Roles.SPECIALIST})
public class Playbacks {

    @Inject
    private RecordingRepository repository;

    @Inject
    private PlaybackCache cache;

    @Resource
    private SessionContext context;

    @Audited(Act.LOADED_FOR_PLAYBACK)
    public Playback playback(UUID recordingId) {
        Recording recording = repository.get(recordingId);
        if (recording.isResearch() && !context.isCallerInRole(Roles.SPECIALIST)) {
            throw RefusedException.notFound("recording");
        }
        return cache.of(recording);
    }

    /** For a signed report, one of whose recordings may have been moved to a patient who was then erased. */
    @Audited(Act.LOADED_FOR_PLAYBACK)
    public Optional<Playback> unlessErased(UUID recordingId) {
        return repository
                .find(recordingId)
                .filter(recording -> !recording.isResearch())
                .map(cache::of);
    }
}
