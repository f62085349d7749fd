package org.auscult.api.service;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.auscult.api.http.Download;
import org.auscult.lab.monitoring.ServiceFigures;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("service-figures")
@Tag(name = "Operations")
@RequestScoped
public class ServiceFiguresResource {

    @Inject
    private ServiceFigures figures;

    @GET
    @Produces("text/csv;charset=UTF-8")
    @Operation(
            summary = "Exams, waits, retakes, referrals, overdue follow-ups and failed deliveries, by clinic and month")
    public Response csv() throws IOException {
        return Response.ok(figures.csv().getBytes(StandardCharsets.UTF_8))
                .header(HttpHeaders.CONTENT_DISPOSITION, Download.attachment("service-figures.csv"))
                .build();
    }
}
