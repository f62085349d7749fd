package org.auscult.lab.retraining;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import java.util.UUID;
import org.auscult.access.Roles;
import org.auscult.base.Paging;
import org.auscult.base.Queries;
import org.auscult.base.Slice;
import org.jspecify.annotations.Nullable;

/** Reads the trials of a retraining. */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class TrialLog {

    /** One iteration of one network's swarm, so far. */
    public record Iteration(
            String network,
            int round,
            int iteration,
            long ended,
            @Nullable Double bestFitness) {}

    @Inject
    private Queries queries;

    public Slice<StoredTrial> inOrder(UUID retraining, Paging paging) {
        return queries.jpql(
                        StoredTrial.class,
                        "from StoredTrial where retrainingId = ?1 order by round, iteration, network, particle",
                        retraining)
                .slice(paging);
    }

    /** The trials of a network's present or last swarm. */
    public List<StoredTrial> latestRound(UUID retraining, String network) {
        return queries.jpql(StoredTrial.class, """
                        from StoredTrial t where t.retrainingId = ?1 and t.network = ?2 and t.round =
                            (select max(o.round) from StoredTrial o where o.retrainingId = ?1 and o.network = ?2)
                        order by t.iteration, t.particle""", retraining, network).list();
    }

    public List<Iteration> iterations(UUID retraining) {
        return queries.jpql(
                        Iteration.class,
                        """
                        select t.network, t.round, t.iteration, count(*), max(case when t.state = ?2 then t.fitness end)
                        from StoredTrial t where t.retrainingId = ?1 and t.state not in ?3
                        group by t.network, t.round, t.iteration order by t.round, t.iteration""",
                        retraining,
                        TrialState.FINISHED,
                        List.of(TrialState.RUNNING, TrialState.INTERRUPTED))
                .list();
    }
}
