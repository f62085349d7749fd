package org.auscult.api.campaign;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import org.auscult.annotation.label.LabelGroup;
import org.auscult.annotation.label.SoundLabel;
import org.auscult.annotation.label.SoundLabels;
import org.auscult.api.http.Created;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("labels")
@Tag(name = "Specialists")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class SoundLabelsResource {
    public record SoundLabelJson(
            String slug, String name, @Nullable String key, LabelGroup group) {
        static SoundLabelJson of(SoundLabel label) {
            return new SoundLabelJson(label.getSlug(), label.getName(), label.getKey(), label.getGroup());
        }
    }

    public record SoundLabelInput(
            @Nullable String name,
            @Nullable String key,
            @Nullable LabelGroup group) {}

    @Inject
    private SoundLabels labels;

    @GET
    @Operation(summary = "The labels that regions can have")
    public List<SoundLabelJson> all() {
        return labels.vocabulary().labels().stream().map(SoundLabelJson::of).toList();
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Add a label (administrators)")
    @APIResponseSchema(responseCode = "201", value = SoundLabelJson.class)
    public Response add(SoundLabelInput input) {
        SoundLabel label =
                labels.add(input.name(), input.key(), Objects.requireNonNullElse(input.group(), LabelGroup.OTHER));
        return Created.at("labels", SoundLabelJson.of(label));
    }
}
