package org.auscult.annotation.campaign;

import jakarta.persistence.EntityManager;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.auscult.base.Sql;
import org.auscult.base.Text;
import org.auscult.base.Times;
import org.auscult.sound.ChestSite;
import org.auscult.sound.SoundKind;
import org.hibernate.query.NativeQuery;
import org.jspecify.annotations.Nullable;

/**
 * Chooses among the clinic's own recordings. What is left out does not narrow the choice.
 *
 * @param from the first day of filing
 * @param to the last day of filing
 */
public record ClinicFilter(
        @Nullable SoundKind kind,
        @Nullable ChestSite site,
        @Nullable String device,
        @Nullable LocalDate from,
        @Nullable LocalDate to) {
    List<UUID> select(EntityManager entities) {
        Map<String, Object> conditions = new LinkedHashMap<>();
        if (kind != null) {
            conditions.put("kind = ?", kind.name());
        }
        if (site != null) {
            conditions.put("site = ?", site.name());
        }
        if (!Text.tidy(device).isEmpty()) {
            conditions.put("lower(device) = lower(?)", Text.tidy(device));
        }
        if (from != null) {
            conditions.put("filed_at >= ?", Times.startOf(from));
        }
        if (to != null) {
            conditions.put("filed_at < ?", Times.startOf(to.plusDays(1)));
        }
        String where = conditions.keySet().stream().map(" and "::concat).collect(Collectors.joining());
        NativeQuery<UUID> query =
                Sql.query(entities, "select id from live_recording where exam_id is not null" + where, UUID.class);
        int position = 1;
        for (Object value : conditions.values()) {
            query.setParameter(position++, value);
        }
        return query.getResultList();
    }
}
