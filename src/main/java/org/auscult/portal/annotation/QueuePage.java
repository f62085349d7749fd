package org.auscult.portal.annotation;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import org.auscult.annotation.queue.PastEntry;
import org.auscult.annotation.queue.QueueEntry;
import org.auscult.annotation.queue.Queues;
import org.auscult.annotation.queue.Reason;
import org.auscult.portal.PagedTable;
import org.auscult.portal.Pages;

@Named
@ViewScoped
public class QueuePage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    private Queues queues;

    private final PagedTable<QueueEntry> entries = new PagedTable<>(paging -> queues.peek(paging));
    private final PagedTable<PastEntry> past = new PagedTable<>(paging -> queues.past(paging));
    /** Asked at the click, since colleagues go on working while this page is open. */
    public void takeNext() {
        Pages.redirect(queues.next().map(id -> "/specialist/recording?id=" + id).orElse("/specialist/queue"));
    }

    public String reason(Reason reason) {
        return switch (reason) {
            case QUESTION -> "A physician asks";
            case STARTED -> "Your draft";
            case CAMPAIGN -> "In a campaign";
            case UNLABELLED -> "No opinion yet";
            case FURTHER_OPINION -> "A further opinion";
        };
    }

    public PagedTable<QueueEntry> getEntries() {
        return entries;
    }

    public PagedTable<PastEntry> getPast() {
        return past;
    }
}
