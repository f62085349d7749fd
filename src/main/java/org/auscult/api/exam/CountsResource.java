package org.auscult.api.exam;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.auscult.clinic.worklist.WaitingCounts;
import org.auscult.clinic.worklist.Worklist;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("counts")
@Tag(name = "Exams")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class CountsResource {

    @Inject
    private Worklist worklist;

    @GET
    @Operation(summary = "How many exams, questions, answers and old inbox files wait for the caller")
    public WaitingCounts counts() {
        return worklist.counts();
    }
}
