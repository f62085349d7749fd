package org.auscult.annotation.queue;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.auscult.access.Roles;
import org.auscult.access.account.Caller;
import org.auscult.annotation.AnnotatedRecordings;
import org.auscult.annotation.RecordingFacts;
import org.auscult.annotation.Worksheet;
import org.auscult.base.Paging;
import org.auscult.base.Slice;
import org.auscult.base.Sql;

/** The way back to recordings that have left a specialist's queue. */
@Stateless
@RolesAllowed(Roles.SPECIALIST)
public class PastWork {
    private static final String MINE = """
             from worksheet w
            where w.specialist_id = :me and (w.state = 'SKIPPED' or w.opinion_given or w.adjudicating)
              and not exists (select from %s voided where id = w.recording_id)
            """.formatted(QueueQuery.VOIDED);

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Caller caller;

    @Inject
    private AnnotatedRecordings recordings;

    /** The latest first. */
    public Slice<PastEntry> mine(Paging paging) {
        UUID me = caller.account().getId();
        List<Worksheet> page =
                paging.fetch(Sql.query(entities, "select w.*" + MINE + " order by w.saved_at desc", Worksheet.class)
                        .setParameter("me", me));
        long total = Sql.query(entities, "select count(*)" + MINE, Long.class)
                .setParameter("me", me)
                .getSingleResult();
        Function<UUID, RecordingFacts> facts =
                recordings.facts(page.stream().map(Worksheet::getRecordingId).toList());
        return new Slice<>(page, total)
                .map(sheet -> new PastEntry(
                        facts.apply(sheet.getRecordingId()),
                        sheet.getState(),
                        sheet.isAdjudicating(),
                        sheet.getSkipReason(),
                        sheet.getSavedAt()));
    }
}
