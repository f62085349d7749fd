package org.auscult.api.model;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.UUID;
import org.auscult.lab.comparison.ModelComparisons;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("comparisons/{id}")
@Tag(name = "Models")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class ComparisonResource {

    @Inject
    private ModelComparisons comparisons;

    @GET
    @Operation(summary = "Read a comparison; its result is null until it is done")
    public ComparisonJson get(@PathParam("id") UUID id) {
        return ComparisonJson.of(comparisons.get(id));
    }

    @POST
    @Path("cancel")
    @Operation(summary = "Stop a pending comparison, which then counts as failed")
    public ComparisonJson cancel(@PathParam("id") UUID id) {
        return ComparisonJson.of(comparisons.cancel(id));
    }
}
