package org.auscult.annotation.queue;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import org.auscult.access.Roles;
import org.auscult.access.account.Caller;
import org.auscult.annotation.LiveRecordingRepository;
import org.auscult.base.Paging;
import org.auscult.base.Slice;

@Stateless
@RolesAllowed(Roles.SPECIALIST)
public class Disagreements {

    @Inject
    private QueueRepository repository;

    @Inject
    private Caller caller;

    @Inject
    private LiveRecordingRepository recordings;

    /** The caller's own come first, then those that the caller can take and nobody has; among equals, the longest waiting. */
    public Slice<Disagreement> waiting(Paging paging) {
        return recordings.withFacts(
                repository.disputed(caller.account().getId(), paging),
                QueueRepository.Disputed::id,
                (row, facts) -> new Disagreement(
                        facts,
                        row.opinions(),
                        row.party(),
                        row.begun(),
                        row.since(),
                        row.leftToOthers(),
                        List.of(row.adjudicators())));
    }
}
