package org.auscult.base;

import jakarta.persistence.EntityNotFoundException;
import jakarta.persistence.OptimisticLockException;
import java.sql.SQLException;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** A change that the database undid, because a row that it had read was deleted before it ended. */
public final class LostRace {

    private static final Logger LOG = Logger.getLogger(LostRace.class.getName());

    /** A foreign key without its row, or a deadlock. */
    private static final String SQL_STATES = "23503|40P01";

    private LostRace() {}

    /** It is logged too, since one that comes every time is a fault. */
    public static Optional<RefusedException> behind(Throwable failure) {
        if (ExceptionUtils.stream(failure).noneMatch(LostRace::isOne)) {
            return Optional.empty();
        }
        LOG.log(Level.WARNING, "A request lost a race", failure);
        return Optional.of(
                RefusedException.conflict(
                        "Someone else removed or changed a record at the same moment, so nothing was saved. Reload, and try again."));
    }

    private static boolean isOne(Throwable cause) {
        return cause instanceof EntityNotFoundException
                || cause instanceof OptimisticLockException
                || (cause instanceof SQLException sql
                        && String.valueOf(sql.getSQLState()).matches(SQL_STATES));
    }
}
