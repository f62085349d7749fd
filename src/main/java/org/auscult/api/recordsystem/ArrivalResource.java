package org.auscult.api.recordsystem;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.UUID;
import org.auscult.base.RefusedException;
import org.auscult.exchange.fhir.Arrival;
import org.auscult.exchange.fhir.RecordSystems;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("exams/{id}/delivery")
@Tag(name = "Reviews and reports")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class ArrivalResource {

    @Inject
    private RecordSystems recordSystems;

    @GET
    @Operation(summary = "Whether the exam's report has arrived in the record system; 404 if none was sent")
    public Arrival get(@PathParam("id") UUID id) {
        return recordSystems.arrivalOf(id).orElseThrow(() -> RefusedException.notFound("delivery"));
    }
}
