package org.auscult.api.retraining;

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
import java.time.Clock;
import java.util.UUID;
import org.auscult.api.http.Created;
import org.auscult.api.http.PagingParameters;
import org.auscult.api.retraining.RetrainingJson.ForecastJson;
import org.auscult.api.retraining.RetrainingJson.TrialJson;
import org.auscult.base.Slice;
import org.auscult.lab.retraining.Improvements;
import org.auscult.lab.retraining.Readiness;
import org.auscult.lab.retraining.Retraining;
import org.auscult.lab.retraining.RetrainingRequest;
import org.auscult.lab.retraining.Retrainings;
import org.auscult.lab.retraining.TrialLog;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("retrainings")
@Tag(name = "Retraining")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class RetrainingsResource {

    @Inject
    private Retrainings retrainings;

    @Inject
    private TrialLog trials;

    @Inject
    private Improvements improvements;

    @Inject
    private Clock clock;

    @GET
    @Operation(summary = "The retrainings, newest first")
    public Slice<RetrainingJson> all(@BeanParam PagingParameters page) {
        return retrainings.newestFirst(page.paging()).map(this::view);
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Queue a retraining; if the same is under way, the answer is that one")
    @APIResponseSchema(value = RetrainingJson.class, responseCode = "201")
    public Response start(RetrainingRequest request) {
        RetrainingJson started = view(retrainings.start(request));
        return Created.at("retrainings/" + started.id(), started);
    }

    @POST
    @Path("forecast")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Estimate a retraining's time, without starting it")
    public ForecastJson forecast(RetrainingRequest request) {
        return ForecastJson.of(retrainings.forecast(request));
    }

    @GET
    @Path("readiness/{datasetVersionId}")
    @Operation(summary = "Whether a dataset version has enough patients to improve the active model")
    public RetrainingJson.ReadinessJson readiness(@PathParam("datasetVersionId") UUID datasetVersionId) {
        Readiness readiness = improvements.readiness(datasetVersionId);
        return new RetrainingJson.ReadinessJson(readiness.summary(), readiness);
    }

    @GET
    @Path("{id}/outcome")
    @Operation(summary = "The comparison of its model with the active one, and what to do")
    public RetrainingJson.OutcomeJson outcome(@PathParam("id") UUID id) {
        return improvements
                .comparisonOf(retrainings.get(id))
                .map(comparison -> new RetrainingJson.OutcomeJson(
                        comparison.getId(),
                        comparison.isPending(),
                        improvements.recommendation(comparison).orElse(null)))
                .orElse(new RetrainingJson.OutcomeJson(null, false, null));
    }

    @GET
    @Path("{id}")
    @Operation(summary = "A retraining and its progress")
    public RetrainingJson one(@PathParam("id") UUID id) {
        return view(retrainings.get(id));
    }

    @GET
    @Path("{id}/trials")
    @Operation(summary = "The trials of its search, with their learning curves")
    public Slice<TrialJson> trials(@PathParam("id") UUID id, @BeanParam PagingParameters page) {
        return trials.inOrder(retrainings.get(id).getId(), page.paging()).map(TrialJson::of);
    }

    @POST
    @Path("{id}/cancel")
    @Operation(summary = "Stop a retraining")
    @APIResponse(responseCode = "204", description = "Cancelled")
    public void cancel(@PathParam("id") UUID id) {
        retrainings.cancel(id);
    }

    @POST
    @Path("{id}/resume")
    @Operation(summary = "Go on with a failed or cancelled retraining from its finished trials")
    @APIResponse(responseCode = "204", description = "Queued")
    public void resume(@PathParam("id") UUID id) {
        retrainings.resume(id);
    }

    private RetrainingJson view(Retraining run) {
        return RetrainingJson.of(run, clock.instant());
    }
}
