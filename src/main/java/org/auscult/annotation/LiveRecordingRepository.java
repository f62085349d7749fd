package org.auscult.annotation;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.auscult.access.Repository;
import org.auscult.base.RefusedException;
import org.auscult.base.Slice;
import org.auscult.clinic.recording.Recording;

/** Reaches recordings for the annotation services, without the physician's role that {@code Recordings} asks for. */
@ApplicationScoped
public class LiveRecordingRepository extends Repository {

    /** Refuses a voided one. */
    Recording get(UUID id) {
        Recording recording = forCaller().get(Recording.class, id, "recording");
        if (liveAmong(List.of(id)).isEmpty()) {
            throw RefusedException.notFound("recording: it has been voided");
        }
        return recording;
    }

    /** Changes to one recording's annotation come one at a time, so that its outcome follows from every submission. */
    Recording lock(UUID id) {
        forAllPatients()
                .sql(UUID.class, "select id from recording where id = any(?1) for update", liveAmong(List.of(id)))
                .list();
        return get(id);
    }

    /** Joins each row of a page to the facts of its recording, which come in one query. */
    public <T, R> Slice<R> withFacts(Slice<T> page, Function<T, UUID> idOf, BiFunction<T, RecordingFacts, R> join) {
        List<UUID> ids = page.items().stream().map(idOf).toList();
        Map<UUID, RecordingFacts> facts = forCaller()
                .jpql(
                        Recording.class,
                        "from Recording r left join fetch r.exam e left join fetch e.patient where r.id in ?1",
                        ids)
                .list()
                .stream()
                .collect(Collectors.toMap(Recording::getId, RecordingFacts::of));
        return page.map(row -> join.apply(row, RefusedException.unlessFound(facts.get(idOf.apply(row)), "recording")));
    }

    /** The recordings that stand for open questions about the whole of this one's exam. */
    List<UUID> askedForExamOf(UUID id) {
        return forCaller().sql(UUID.class, """
                select distinct q.recording_id from recording own join recording r using (exam_id) join question q on q.recording_id = r.id
                where own.id = ?1 and q.whole_exam and q.answer is null
                """, id).list();
    }

    /** Those that are not voided, and that the caller may see. */
    public List<UUID> liveAmong(List<UUID> ids) {
        return forCaller()
                .sql(UUID.class, "select id from live_recording where id = any(?1)", ids)
                .list();
    }
}
