package org.auscult.api.report;

import com.google.gson.JsonObject;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.BufferedOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import org.auscult.api.http.Download;
import org.auscult.api.http.ReasonInput;
import org.auscult.base.JsonCodec;
import org.auscult.base.RefusedException;
import org.auscult.clinic.recording.Playbacks;
import org.auscult.clinic.report.Corrections;
import org.auscult.clinic.report.Referral;
import org.auscult.clinic.report.ReportContent;
import org.auscult.clinic.report.ReportSettings;
import org.auscult.clinic.report.Reports;
import org.auscult.clinic.report.SignedReport;
import org.auscult.clinic.report.TrainingReleases;
import org.auscult.exchange.fhir.FhirReport;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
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

    @Inject
    private Corrections corrections;

    @Inject
    private Playbacks playbacks;

    @GET
    @Operation(summary = "Read a signed report; a retracted one also has `retraction`, and an amended one `replacedBy`")
    @APIResponseSchema(ReportContent.class)
    public JsonObject get(@PathParam("id") UUID id) {
        JsonObject report = JsonCodec.GSON.toJsonTree(contentOf(id)).getAsJsonObject();
        reports.retractionOf(id)
                .ifPresent(retraction ->
                        report.add("retraction", JsonCodec.GSON.toJsonTree(RetractionJson.of(retraction))));
        reports.replacementOf(id)
                .ifPresent(newest ->
                        report.addProperty("replacedBy", newest.getId().toString()));
        return report;
    }

    @GET
    @Path("pdf")
    @Produces("application/pdf")
    @Operation(summary = "The PDF as it was signed, stamped if it is retracted or replaced")
    public Response pdf(@PathParam("id") UUID id) {
        return Response.ok(reports.pdf(id))
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        Download.attachment(contentOf(id).fileName() + ".pdf"))
                .build();
    }

    @GET
    @Path("fhir")
    @Produces("application/fhir+json")
    @Operation(summary = "The report as a FHIR R4 bundle")
    public Response fhir(@PathParam("id") UUID id, @Context UriInfo uri) {
        SignedReport report = reports.get(id);
        String bundle = FhirReport.json(
                reports.version(id),
                reports.pdf(id),
                uri.getBaseUri(),
                ReportSettings.current()
                        .mrnSystemOf(report.getExam().getPatient().getClinic()));
        return Response.ok(bundle.getBytes(StandardCharsets.UTF_8))
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        Download.attachment(report.getContent().fileName() + ".fhir.json"))
                .build();
    }

    @GET
    @Path("referral")
    @Produces("application/zip")
    @Operation(
            summary =
                    "A ZIP of the PDF and a named WAV for each recording; 409 if the report is retracted or replaced, or a sound is damaged")
    public Response referral(@PathParam("id") UUID id) {
        Referral referral = reports.referral(id);
        return Download.attachmentOnceWritten(
                referral.fileName(), out -> referral.writeZip(new BufferedOutputStream(out), playbacks::unlessErased));
    }

    @POST
    @Path("retract")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Retract the report and its earlier versions as entered in error")
    public RetractionJson retract(@PathParam("id") UUID id, ReasonInput input) {
        return RetractionJson.of(corrections.retract(id, input.reason()));
    }

    @PUT
    @Path("release")
    @Operation(summary = "Release the findings as training labels; 409 without the patient's consent")
    public ReleaseJson release(@PathParam("id") UUID id) {
        return ReleaseJson.of(releases.release(id));
    }

    @GET
    @Path("release")
    @Operation(summary = "Read the release; 404 if there is none, consent was withdrawn or the report is retracted")
    public ReleaseJson getRelease(@PathParam("id") UUID id) {
        return ReleaseJson.of(releases.of(id).orElseThrow(() -> RefusedException.notFound("release")));
    }

    private ReportContent contentOf(UUID id) {
        return reports.get(id).getContent();
    }
}
