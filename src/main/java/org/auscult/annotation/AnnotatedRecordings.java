package org.auscult.annotation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.auscult.base.RefusedException;
import org.auscult.base.Sql;
import org.auscult.clinic.recording.Recording;

/** Reaches recordings for the annotation services, without the physician's role that {@code Recordings} asks for. */
@ApplicationScoped
public class AnnotatedRecordings {
    @PersistenceContext
    private EntityManager entities;

    /** Refuses a voided one. */
    Recording get(UUID id) {
        Recording recording = RefusedException.unlessFound(entities.find(Recording.class, id), "recording");
        if (ids("select id from live_recording where id = :id", id).isEmpty()) {
            throw RefusedException.notFound("recording: it has been voided");
        }
        return recording;
    }

    /** All work on one recording takes turns, so that its outcome follows from every submission. */
    Recording lock(UUID id) {
        ids("select id from recording where id = :id for update", id);
        return get(id);
    }

    /** Fetches those of one page of a list at once, to be looked up row by row. */
    public Function<UUID, RecordingFacts> facts(Collection<UUID> ids) {
        Map<UUID, RecordingFacts> found = entities
                .createQuery(
                        "from Recording r left join fetch r.exam e left join fetch e.patient where r.id in :ids",
                        Recording.class)
                .setParameter("ids", ids)
                .getResultList()
                .stream()
                .collect(Collectors.toMap(Recording::getId, RecordingFacts::of));
        return id -> RefusedException.unlessFound(found.get(id), "recording");
    }

    private List<UUID> ids(String query, UUID id) {
        return Sql.query(entities, query, UUID.class).setParameter("id", id).getResultList();
    }
}
