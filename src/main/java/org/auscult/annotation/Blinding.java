package org.auscult.annotation;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.auscult.access.Role;
import org.auscult.access.account.Account;
import org.auscult.access.account.Caller;
import org.auscult.base.RefusedException;

/** Decides whose labels the caller may see. Everything that shows another's labels asks here first. */
@Dependent
public class Blinding {

    private final Caller caller;
    private final WorksheetRepository worksheets;
    private final OutcomeRepository outcomes;

    @Inject
    Blinding(Caller caller, WorksheetRepository worksheets, OutcomeRepository outcomes) {
        this.caller = caller;
        this.worksheets = worksheets;
        this.outcomes = outcomes;
    }

    /** A specialist sees a recording's opinions after giving one or taking on the adjudication, even as an administrator. */
    public List<UUID> visibleOf(List<UUID> recordingIds) {
        Account account = caller.account();
        if (!account.getRoles().contains(Role.SPECIALIST)) {
            return recordingIds;
        }
        return worksheets.judgedBy(account.getId(), recordingIds);
    }

    /** The recordings whose agreed result the caller may not meet in a dataset, since an open campaign still offers them. */
    public Set<UUID> withheld() {
        List<UUID> offered = outcomes.agreedButStillOffered();
        Set<UUID> withheld = new HashSet<>(offered);
        visibleOf(offered).forEach(withheld::remove);
        return withheld;
    }

    void requireVisible(UUID recordingId) {
        if (visibleOf(List.of(recordingId)).isEmpty()) {
            throw RefusedException.conflict("Other opinions stay hidden until you have submitted your own.");
        }
    }
}
