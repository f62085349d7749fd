package org.auscult.annotation.queue;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import org.auscult.access.Roles;
import org.auscult.access.account.Caller;
import org.auscult.annotation.LiveRecordingRepository;
import org.auscult.annotation.Worksheet;
import org.auscult.base.Paging;
import org.auscult.base.Slice;

/** The way back to recordings that have left a specialist's queue. */
@Stateless
@RolesAllowed(Roles.SPECIALIST)
public class PastWork {

    @Inject
    private QueueRepository repository;

    @Inject
    private Caller caller;

    @Inject
    private LiveRecordingRepository recordings;

    /** The latest first. */
    public Slice<PastEntry> mine(Paging paging) {
        return recordings.withFacts(
                repository.pastWorkOf(caller.account().getId(), paging),
                Worksheet::getRecordingId,
                (sheet, facts) -> new PastEntry(
                        facts, sheet.getState(), sheet.isAdjudicating(), sheet.getSkipReason(), sheet.getSavedAt()));
    }
}
