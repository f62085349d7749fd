package org.auscult.api.report;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import org.auscult.api.fhir.FhirReport;
import org.auscult.api.http.Download;
import org.auscult.base.RefusedException;
import org.auscult.base.Times;
import org.auscult.clinic.report.ReportContent;
import org.auscult.clinic.report.Reports;
import org.auscult.clinic.report.TrainingReleases;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("reports/{id}")
@Tag(name = "Reviews and reports")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class ReportsResource {

    @Inject
    private Reports reports;

    @Inject
    private TrainingReleases releases;

    @GET
    @Operation(summary = "Read a signed report")
    public ReportContent get(@PathParam("id") UUID id) {
        return reports.get(id).getContent();
    }

    @GET
    @Path("pdf")
    @Produces("application/pdf")
    @Operation(summary = "The PDF as it was signed")
    public Response pdf(@PathParam("id") UUID id) {
        return Response.ok(reports.pdf(id))
                .header(HttpHeaders.CONTENT_DISPOSITION, attachment(get(id), ".pdf"))
                .build();
    }

    @GET
    @Path("fhir")
    @Produces("application/fhir+json")
    @Operation(summary = "The report as a FHIR R4 bundle")
    public Response fhir(@PathParam("id") UUID id, @Context UriInfo uri) {
        ReportContent report = get(id);
        return Response.ok(FhirReport.json(report, reports.pdf(id), uri.getBaseUri())
                        .getBytes(StandardCharsets.UTF_8))
                .header(HttpHeaders.CONTENT_DISPOSITION, attachment(report, ".fhir.json"))
                .build();
    }

    @PUT
    @Path("release")
    @Operation(summary = "Release the findings as training labels; 409 without the patient's consent")
    public ReleaseJson release(@PathParam("id") UUID id) {
        return ReleaseJson.of(releases.release(id));
    }

    @GET
    @Path("release")
    @Operation(summary = "Read the release; 404 if there is none, or consent was withdrawn")
    public ReleaseJson getRelease(@PathParam("id") UUID id) {
        return ReleaseJson.of(releases.of(id).orElseThrow(() -> RefusedException.notFound("release")));
    }

    private static String attachment(ReportContent report, String extension) {
        return Download.attachment("auscultation-%s-%s-v%d%s"
                .formatted(report.patient().mrn(), Times.dayOf(report.examinedAt()), report.number(), extension));
    }
}
