package org.auscult.api.annotation;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.UUID;
import org.auscult.access.account.Caller;
import org.auscult.annotation.Edit;
import org.auscult.annotation.Opinions;
import org.auscult.annotation.Prefilling;
import org.auscult.annotation.RecordingFacts;
import org.auscult.annotation.Worksheets;
import org.auscult.annotation.label.Diagnoses;
import org.auscult.annotation.label.RegionOrigin;
import org.auscult.annotation.label.SoundRegion;
import org.auscult.api.http.ReasonInput;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The id is the recording's. */
@Path("annotations/{id}")
@Tag(name = "Specialists")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class WorksheetResource {
    @Inject
    private Worksheets worksheets;

    @Inject
    private Prefilling prefilling;

    @Inject
    private Opinions opinions;

    @Inject
    private Caller caller;

    @GET
    @Operation(summary = "A recording without its patient, and the caller's own labels on it")
    public WorkbenchJson open(@PathParam("id") UUID id) {
        RecordingFacts recording = worksheets.facts(id);
        return new WorkbenchJson(
                recording,
                caller.account().getUsername(),
                WorksheetJson.of(worksheets.get(id)),
                Diagnoses.of(recording.kind()),
                prefilling.sourcesFor(id),
                worksheets.questionsOn(id));
    }

    @PUT
    @Path("draft")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Save the caller's draft")
    public WorksheetJson save(@PathParam("id") UUID id, Edit edit) {
        return WorksheetJson.of(worksheets.save(id, edit));
    }

    @POST
    @Path("submit")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Submit a version of the caller's opinion or adjudication")
    public WorksheetJson submit(@PathParam("id") UUID id, Edit edit) {
        return WorksheetJson.of(worksheets.submit(id, edit));
    }

    @POST
    @Path("skip")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Take the recording out of the caller's queue, with a reason")
    public WorksheetJson skip(@PathParam("id") UUID id, ReasonInput input) {
        return WorksheetJson.of(worksheets.skip(id, input.reason()));
    }

    @POST
    @Path("adjudicate")
    @Operation(summary = "Take on a disagreement: shows the opinions, and rules out giving one afterwards")
    public WorksheetJson adjudicate(@PathParam("id") UUID id) {
        return WorksheetJson.of(worksheets.adjudicate(id));
    }

    @GET
    @Path("suggestions")
    @Operation(summary = "Pending regions from the model or the recording's import; nothing is saved")
    public List<SoundRegion> suggestions(
            @PathParam("id") UUID id, @QueryParam("from") @DefaultValue("model") RegionOrigin from) {
        return prefilling.suggest(id, from);
    }

    @POST
    @Path("prefill")
    @Operation(
            summary = "Add the suggestions to the caller's draft; those that were rejected before, only with `again`")
    public WorksheetJson prefill(
            @PathParam("id") UUID id,
            @QueryParam("from") @DefaultValue("model") RegionOrigin from,
            @QueryParam("again") @DefaultValue("false") boolean again) {
        return WorksheetJson.of(worksheets.prefill(id, from, again));
    }

    @GET
    @Path("opinions")
    @Operation(summary = "Every submitted version and the agreed result; hidden from a specialist whose own is not in")
    public OpinionsJson opinions(@PathParam("id") UUID id) {
        return OpinionsJson.of(opinions.outcome(id), opinions.history(id));
    }
}
