package org.auscult.portal.privacy;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import org.auscult.access.audit.AuditEvent;
import org.auscult.access.audit.AuditFilter;
import org.auscult.access.audit.AuditSearch;
import org.auscult.access.audit.Topic;
import org.auscult.base.Paging;
import org.auscult.base.Slice;
import org.auscult.portal.PagedTable;
import org.auscult.portal.Pages;
import org.jspecify.annotations.Nullable;

@Named
@ViewScoped
public class AuditPage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    private AuditSearch trail;

    private final PagedTable<AuditEvent> events = new PagedTable<>(this::fetch);
    private String actor = "";
    private @Nullable Topic topic;
    private String about = Pages.parameter("about").orElse("");
    private @Nullable LocalDate since;
    private @Nullable LocalDate until;
    private String whyEmpty = "";

    private Slice<AuditEvent> fetch(Paging paging) {
        var filter = new AuditFilter(actor, topic, about, since, until);
        Slice<AuditEvent> found = trail.find(filter, paging);
        whyEmpty = found.total() == 0 ? trail.explainEmpty(filter) : "";
        return found;
    }

    public void search() {
        Pages.showFirstPage("audit:events");
    }

    public PagedTable<AuditEvent> getEvents() {
        return events;
    }

    public String getWhyEmpty() {
        return whyEmpty;
    }

    public List<Topic> getTopics() {
        return List.of(Topic.values());
    }

    public String getActor() {
        return actor;
    }

    public void setActor(String actor) {
        this.actor = actor;
    }

    public @Nullable Topic getTopic() {
        return topic;
    }

    public void setTopic(@Nullable Topic topic) {
        this.topic = topic;
    }

    public String getAbout() {
        return about;
    }

    public void setAbout(String about) {
        this.about = about;
    }

    public @Nullable LocalDate getSince() {
        return since;
    }

    public void setSince(@Nullable LocalDate since) {
        this.since = since;
    }

    public @Nullable LocalDate getUntil() {
        return until;
    }

    public void setUntil(@Nullable LocalDate until) {
        this.until = until;
    }
}
