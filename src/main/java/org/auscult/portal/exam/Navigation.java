package org.auscult.portal.exam;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.stream.Stream;
import org.auscult.access.Role;
import org.auscult.clinic.worklist.WaitingCounts;
import org.auscult.clinic.worklist.Worklist;
import org.auscult.exchange.outbox.Deliveries;
import org.auscult.portal.account.CurrentUser;
import org.jspecify.annotations.Nullable;

/** The counts with which a page starts. From then on, {@code counts.js} keeps them current. */
@Named
@RequestScoped
public class Navigation {

    @Inject
    private Worklist worklist;

    @Inject
    private CurrentUser user;

    @Inject
    private Deliveries deliveries;

    private @Nullable WaitingCounts counts;

    public boolean isCounting() {
        return Stream.of(Role.NURSE, Role.PHYSICIAN, Role.SPECIALIST).anyMatch(user::is);
    }

    public WaitingCounts getCounts() {
        if (counts == null) {
            counts = worklist.counts();
        }
        return counts;
    }

    public long getFailingDeliveries() {
        return user.is(Role.ADMIN) ? deliveries.countFailing() : 0;
    }
}
