package org.auscult.clinic.recording;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.UUID;
import org.auscult.access.Roles;
import org.auscult.base.RefusedException;

/** The sound of a recording without its file name or metadata, either of which can name the patient. */
@Stateless
@RolesAllowed({Roles.PHYSICIAN, Roles.SPECIALIST})
public class Listening {

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private PlaybackCache cache;

    public Playback playback(UUID recordingId) {
        return cache.of(RefusedException.unlessFound(entities.find(Recording.class, recordingId), "recording"));
    }
}
