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
import org.auscult.lab.comparison.ModelCheck;
import org.auscult.lab.comparison.ModelChecks;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("models/{id}/checks")
@Tag(name = "Models")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class ModelChecksResource {

    @Inject
    private ModelChecks checks;

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Score it on a dataset version by device, site and age, in the background")
    @APIResponseSchema(responseCode = "201", value = CheckJson.class)
    public Response request(@PathParam("id") UUID id, ComparisonInput input) {
        ModelCheck check = checks.request(id, input.version());
        return Created.at("checks/" + check.getId(), CheckJson.of(check));
    }

    @GET
    @Operation(summary = "Its checks, the newest first")
    public Slice<CheckJson> list(@PathParam("id") UUID id, @BeanParam PagingParameters page) {
        return checks.of(id, page.paging()).map(CheckJson::of);
    }
}
