package org.auscult.api.report;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import org.auscult.api.http.Created;
import org.auscult.clinic.exam.Exams;
import org.auscult.clinic.report.ReportContent;
import org.auscult.clinic.report.Reports;
import org.auscult.clinic.report.SignedReport;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("exams/{id}/reports")
@Tag(name = "Reviews and reports")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class SigningResource {

    @Inject
    private Exams exams;

    @Inject
    private Reports reports;

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Sign the given review, which needs a finding for every recording")
    @APIResponseSchema(responseCode = "201", value = ReportContent.class)
    public Response sign(@PathParam("id") UUID id, ReviewJson review) {
        SignedReport report = reports.sign(id, review.assessment(), review.revision());
        return Created.at("reports/" + report.getId(), report.getContent());
    }

    @GET
    @Operation(summary = "An exam's signed reports, the newest first, without retracted ones")
    public List<ReportContent> list(@PathParam("id") UUID id) {
        return reports.of(exams.get(id).getId()).stream()
                .map(SignedReport::getContent)
                .toList();
    }
}
