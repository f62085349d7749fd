package org.auscult.api.model;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.auscult.api.http.Created;
import org.auscult.api.http.PagingParameters;
import org.auscult.base.Slice;
import org.auscult.lab.comparison.ModelComparison;
import org.auscult.lab.comparison.ModelComparisons;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("models/{id}/comparisons")
@Tag(name = "Models")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class ModelComparisonsResource {

    @Inject
    private ModelComparisons comparisons;

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Compare it with the active model on a dataset version's test patients, in the background")
    @APIResponseSchema(responseCode = "201", value = ComparisonJson.class)
    public Response request(@PathParam("id") UUID id, ComparisonInput input) {
        ModelComparison comparison = comparisons.request(id, input.version());
        return Created.at("comparisons/" + comparison.getId(), ComparisonJson.of(comparison));
    }

    @GET
    @Operation(summary = "The comparisons in which it took part, the newest first")
    public Slice<ComparisonJson> list(@PathParam("id") UUID id, @BeanParam PagingParameters page) {
        return comparisons.of(id, page.paging()).map(ComparisonJson::of);
    }
}
