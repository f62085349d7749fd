package org.auscult.api.report;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.UUID;
import org.auscult.clinic.review.Reviews;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("exams/{id}/review")
@Tag(name = "Reviews and reports")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class ReviewResource {

    @Inject
    private Reviews reviews;

    @GET
    @Operation(summary = "Read the review as it was last saved")
    public ReviewJson get(@PathParam("id") UUID id) {
        return ReviewJson.of(reviews.of(id));
    }

    @PUT
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Save a draft; 409 if `revision` is not the current one")
    public ReviewJson save(@PathParam("id") UUID id, ReviewJson review) {
        return ReviewJson.of(reviews.saveDraft(id, review.assessment(), review.revision()));
    }
}
