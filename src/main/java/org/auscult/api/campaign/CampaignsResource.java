package org.auscult.api.campaign;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.auscult.annotation.agreement.Agreement;
import org.auscult.annotation.campaign.CampaignPlan;
import org.auscult.annotation.campaign.CampaignRecording;
import org.auscult.annotation.campaign.CampaignResults;
import org.auscult.annotation.campaign.Campaigns;
import org.auscult.api.http.Created;
import org.auscult.api.http.Download;
import org.auscult.api.http.PagingParameters;
import org.auscult.base.Slice;
import org.auscult.corpus.annotation.AnnotationFormat;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("campaigns")
@Tag(name = "Campaigns")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class CampaignsResource {
    @Inject
    private Campaigns campaigns;

    @Inject
    private CampaignResults results;

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Ask for opinions on listed recordings, on a whole import, or on the clinic's by filter")
    @APIResponseSchema(responseCode = "201", value = CampaignJson.class)
    public Response start(CampaignPlan plan) {
        CampaignJson campaign = CampaignJson.of(campaigns.start(plan));
        return Created.at("campaigns/" + campaign.id(), campaign);
    }

    @GET
    @Operation(summary = "The campaigns, the newest first")
    public Slice<CampaignJson> all(@BeanParam PagingParameters page) {
        return campaigns.all(page.paging()).map(CampaignJson::of);
    }

    @GET
    @Path("{id}")
    @Operation(summary = "A campaign and its progress")
    public CampaignJson get(@PathParam("id") UUID id) {
        return CampaignJson.of(campaigns.get(id));
    }

    @POST
    @Path("{id}/close")
    @Operation(summary = "Stop asking for opinions; no result changes")
    public CampaignJson close(@PathParam("id") UUID id) {
        return CampaignJson.of(campaigns.close(id));
    }

    @GET
    @Path("{id}/recordings")
    @Operation(summary = "How far each recording is, and why it was skipped")
    public Slice<CampaignRecording> recordings(@PathParam("id") UUID id, @BeanParam PagingParameters page) {
        return results.recordings(id, page.paging());
    }

    @GET
    @Path("{id}/agreement")
    @Operation(summary = "Kappa and the overlap of events for each label, over the first opinions")
    public Agreement agreement(@PathParam("id") UUID id) {
        return results.agreement(id);
    }

    @GET
    @Path("{id}/export")
    @Produces("application/zip")
    @Operation(summary = "The agreed results, as a ZIP of label files")
    public Response export(
            @PathParam("id") UUID id, @QueryParam("format") @DefaultValue("audacity") AnnotationFormat format) {
        return Download.of("application/zip", results.export(id, format))
                .respondTo(null)
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        Download.attachment("campaign-" + id + "-" + format.slug() + ".zip"))
                .build();
    }
}
