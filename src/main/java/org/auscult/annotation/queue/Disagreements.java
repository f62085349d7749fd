package org.auscult.annotation.queue;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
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

    /** Those that the caller can judge as an outsider come first, and then the longest waiting. */
    public Slice<Disagreement> waiting(Paging paging) {
        return recordings.withFacts(
                repository.disputed(caller.account().getId(), paging),
                QueueRepository.Disputed::id,
                (row, facts) -> new Disagreement(facts, row.opinions(), row.party(), row.begun(), row.since()));
    }
}
