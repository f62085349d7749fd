package org.auscult.portal.delivery;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.auscult.access.Role;
import org.auscult.access.account.Account;
import org.auscult.access.account.Clinic;
import org.auscult.access.account.Clinics;
import org.auscult.base.Paging;
import org.auscult.base.Slice;
import org.auscult.exchange.notification.NotificationSettings;
import org.auscult.exchange.outbox.Deliveries;
import org.auscult.exchange.outbox.Delivery;
import org.auscult.portal.PagedTable;
import org.auscult.portal.Pages;
import org.auscult.portal.account.CurrentUser;

@Named
@ViewScoped
public class DeliveriesPage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    private Deliveries deliveries;

    @Inject
    private Clinics clinics;

    @Inject
    private CurrentUser user;

    private final PagedTable<Delivery> rows = new PagedTable<>(this::fetch);

    private Slice<Delivery> fetch(Paging paging) {
        return deliveries.all(paging);
    }

    /** The id comes with the request, since the rows may have moved since they were drawn. */
    public void sendAgain() {
        Pages.attempt(() -> deliveries.sendAgain(Pages.id()));
    }

    public void discard() {
        Pages.attempt(() -> deliveries.discard(Pages.id()));
    }

    public NotificationSettings getSettings() {
        return NotificationSettings.current();
    }

    /** Who would get no mail. */
    public List<Account> getUnreachable() {
        return user.getClinics().stream()
                .flatMap(clinic -> clinics.membersOf(clinic).stream())
                .distinct()
                .filter(account -> !account.isDisabled() && account.getEmail().isEmpty())
                .filter(account -> account.getRoles().contains(Role.NURSE)
                        || account.getRoles().contains(Role.PHYSICIAN))
                .toList();
    }

    public List<Clinic> getWithoutFallback() {
        return user.getClinics().stream()
                .filter(clinic -> clinic.getFallbackEmail().isEmpty())
                .toList();
    }

    public PagedTable<Delivery> getRows() {
        return rows;
    }
}
