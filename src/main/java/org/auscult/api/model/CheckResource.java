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
import org.auscult.lab.comparison.CheckedCases;
import org.auscult.lab.comparison.ModelChecks;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("checks/{id}")
@Tag(name = "Models")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class CheckResource {

    @Inject
    private ModelChecks checks;

    @GET
    @Operation(summary = "Read a check; its result is null until it is done")
    public CheckJson get(@PathParam("id") UUID id) {
        return CheckJson.of(checks.get(id));
    }

    @GET
    @Path("cases")
    @Operation(summary = "The model's most confident errors and least sure answers, with their recordings")
    public CheckedCases cases(@PathParam("id") UUID id) {
        return checks.casesOf(id);
    }

    @POST
    @Path("cancel")
    @Operation(summary = "Stop a pending check, which then counts as failed")
    public CheckJson cancel(@PathParam("id") UUID id) {
        return CheckJson.of(checks.cancel(id));
    }
}
