package org.auscult.api.annotation;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.auscult.annotation.queue.Disagreement;
import org.auscult.annotation.queue.PastEntry;
import org.auscult.annotation.queue.QueueEntry;
import org.auscult.annotation.queue.Queues;
import org.auscult.api.http.PagingParameters;
import org.auscult.base.Slice;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("queue")
@Tag(name = "Specialists")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class QueueResource {
    @Inject
    private Queues queues;

    @GET
    @Operation(summary = "The recordings that wait for the caller's opinion, the next one first")
    public Slice<QueueEntry> queue(@BeanParam PagingParameters page) {
        return queues.mine(page.paging());
    }

    @GET
    @Path("past")
    @Operation(summary = "The recordings that the caller has submitted, skipped or adjudicated")
    public Slice<PastEntry> past(@BeanParam PagingParameters page) {
        return queues.past(page.paging());
    }

    @GET
    @Path("disagreements")
    @Operation(summary = "The recordings that wait for adjudication")
    public Slice<Disagreement> disagreements(@BeanParam PagingParameters page) {
        return queues.disagreements(page.paging());
    }
}
