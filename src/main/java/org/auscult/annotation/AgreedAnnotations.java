package org.auscult.annotation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.Collection;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.annotation.label.Labelling;
import org.auscult.annotation.label.TrainingLabels;
import org.auscult.base.Sql;
import org.auscult.corpus.Labels;
import org.auscult.sound.SoundKind;

/**
 * The results that datasets use: unanimous or adjudicated, and of recordings that are not voided. It checks neither
 * roles nor patients' consent, and joins the caller's transaction: only services may use it.
 */
@ApplicationScoped
@Transactional
public class AgreedAnnotations {
    private static final String AGREED = """
            select o.id, r.kind, o.json from annotation_outcome o join live_recording r on r.id = o.id
            where o.json is not null and o.id = any(:ids)
            """;

    private record Row(UUID id, String kind, String json) {
        Labelling labelling() {
            return Labelling.fromJson(json);
        }
    }

    @PersistenceContext
    private EntityManager entities;

    /** A recording without an agreed result has no entry. */
    public Map<UUID, Labels> of(Collection<UUID> recordingIds) {
        return rows(recordingIds)
                .collect(Collectors.toMap(
                        Row::id, row -> TrainingLabels.of(row.labelling(), SoundKind.valueOf(row.kind()))));
    }

    /** As {@link #of}, with every region and its origin. */
    public Map<UUID, Labelling> inFull(Collection<UUID> recordingIds) {
        return rows(recordingIds).collect(Collectors.toMap(Row::id, row -> row.labelling()));
    }

    private Stream<Row> rows(Collection<UUID> recordingIds) {
        return Sql.forIds(entities, AGREED, Row.class, recordingIds).stream();
    }
}
