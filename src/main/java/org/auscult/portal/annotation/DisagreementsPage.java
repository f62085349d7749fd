package org.auscult.portal.annotation;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.UUID;
import org.auscult.annotation.Worksheets;
import org.auscult.annotation.queue.Disagreement;
import org.auscult.annotation.queue.Queues;
import org.auscult.portal.PagedTable;
import org.auscult.portal.Pages;

@Named
@ViewScoped
public class DisagreementsPage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    private Queues queues;

    @Inject
    private Worksheets worksheets;

    private final PagedTable<Disagreement> entries = new PagedTable<>(paging -> queues.disagreements(paging));

    public void adjudicate() {
        UUID id = Pages.id();
        if (Pages.attempt(() -> worksheets.adjudicate(id))) {
            Pages.redirect("/specialist/recording?id=" + id);
        }
    }

    public PagedTable<Disagreement> getEntries() {
        return entries;
    }
}
