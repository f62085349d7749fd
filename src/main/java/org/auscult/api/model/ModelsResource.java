package org.auscult.api.model;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.auscult.api.http.Created;
import org.auscult.api.http.Download;
import org.auscult.api.http.PagingParameters;
import org.auscult.api.http.ReasonInput;
import org.auscult.api.http.Upload;
import org.auscult.api.http.UploadForm;
import org.auscult.base.Slice;
import org.auscult.clinic.analysis.Reanalyses;
import org.auscult.lab.comparison.Promotions;
import org.auscult.lab.monitoring.ModelAgreement;
import org.auscult.lab.monitoring.Monitoring;
import org.auscult.learn.Json;
import org.auscult.registry.ModelRegistry;
import org.auscult.registry.StoredModel;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBodySchema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("models")
@Tag(name = "Models")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class ModelsResource {

    @Inject
    private ModelRegistry registry;

    @Inject
    private Promotions promotions;

    @Inject
    private Reanalyses reanalyses;

    @Inject
    private Monitoring monitoring;

    @GET
    @Operation(summary = "Every stored model, the newest first")
    public Slice<ModelJson> list(@BeanParam PagingParameters page) {
        return registry.all(page.paging()).map(ModelJson::of);
    }

    @GET
    @Path("active")
    @Operation(summary = "The active model of each task")
    public List<ModelJson> active() {
        return registry.assignments().stream()
                .map(assignment -> ModelJson.of(assignment.active()))
                .toList();
    }

    @GET
    @Path("modes")
    @Operation(summary = "The mode of each task: advises, research or off")
    public List<ModeJson> modes() {
        return registry.assignments().stream().map(ModeJson::of).toList();
    }

    @PUT
    @Path("{id}/mode")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Set the mode of this active model's task, and get the modes of all; 409 if it is not active")
    public List<ModeJson> setMode(@PathParam("id") UUID id, ModeInput input) {
        registry.setMode(id, input.mode(), null);
        return modes();
    }

    @GET
    @Path("history")
    @Operation(summary = "Who made which model active and why, the newest first")
    public Slice<ModelChangeJson> history(@BeanParam PagingParameters page) {
        return registry.history(page.paging()).map(ModelChangeJson::of);
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = "Upload a bundle as a candidate; 422 if it is damaged, 413 if it is too large")
    @RequestBodySchema(UploadForm.class)
    @APIResponseSchema(responseCode = "201", value = ModelJson.class)
    public Response upload(@Context HttpServletRequest request) throws IOException {
        try (Upload upload = Upload.from(request)) {
            StoredModel model = registry.upload(upload.file().path());
            return Created.at("models/" + model.getId(), ModelJson.of(model));
        }
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Read a stored model")
    public ModelJson get(@PathParam("id") UUID id) {
        return ModelJson.of(registry.get(id));
    }

    @GET
    @Path("{id}/card")
    @Operation(summary = "Its card, as `auscult evaluate --json` prints it")
    public JsonObject card(@PathParam("id") UUID id) {
        return JsonParser.parseString(Json.write(registry.sheet(id).card())).getAsJsonObject();
    }

    @GET
    @Path("{id}/bundle")
    @Produces(MediaType.APPLICATION_OCTET_STREAM)
    @Operation(summary = "Download its bundle")
    public Response bundle(@PathParam("id") UUID id, @HeaderParam("Range") @Nullable String range) {
        return Download.of(MediaType.APPLICATION_OCTET_STREAM, registry.download(id))
                .respondTo(range)
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        Download.attachment(registry.get(id).getBundleId() + ".auscult"))
                .build();
    }

    @POST
    @Path("{id}/promotion")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(
            summary =
                    "Make it the active model; 422 without a reason, unless it is no worse and clearly beats guessing")
    public ModelChangeJson promote(@PathParam("id") UUID id, ReasonInput input) {
        return ModelChangeJson.of(promotions.promote(id, input.reason()));
    }

    @POST
    @Path("{id}/rollback")
    @Operation(summary = "Give this active model up for the one that it replaced")
    public ModelChangeJson rollBack(@PathParam("id") UUID id) {
        return ModelChangeJson.of(promotions.rollBack(id));
    }

    @POST
    @Path("{id}/reanalysis")
    @Operation(summary = "Let this active model analyse the recordings of unsigned exams that another has judged")
    public Map<String, Integer> analyseAgain(@PathParam("id") UUID id) {
        return Map.of("recordings", reanalyses.request(id));
    }

    @GET
    @Path("{id}/agreement")
    @Operation(summary = "How often signed reports agreed with it, by month and device")
    public ModelAgreement agreement(@PathParam("id") UUID id) {
        return monitoring.agreementWith(id);
    }
}
