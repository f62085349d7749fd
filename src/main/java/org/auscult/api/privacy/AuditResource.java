package org.auscult.api.privacy;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.time.LocalDate;
import org.auscult.access.audit.AuditEvent;
import org.auscult.access.audit.AuditFilter;
import org.auscult.access.audit.AuditSearch;
import org.auscult.access.audit.Topic;
import org.auscult.api.http.PagingParameters;
import org.auscult.base.Slice;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("audit-events")
@Tag(name = "Privacy")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class AuditResource {
    @Inject
    private AuditSearch trail;

    @GET
    @Operation(
            summary =
                    "Search the audit trail, the newest first; `about` is a record number or any record's id or its first eight digits")
    public Slice<AuditEvent> search(
            @QueryParam("actor") @Nullable String actor,
            @QueryParam("topic") @Nullable Topic topic,
            @QueryParam("about") @Nullable String about,
            @QueryParam("since") @Nullable LocalDate since,
            @QueryParam("until") @Nullable LocalDate until,
            @BeanParam PagingParameters page) {
        return trail.find(new AuditFilter(actor, topic, about, since, until), page.paging());
    }
}
