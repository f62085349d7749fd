package org.auscult.api;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.auscult.base.JsonCodec;
import org.auscult.base.Slugs;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Serves the description that the build generates from the resources. */
@Path("openapi.json")
@Tag(name = "API")
@RequestScoped
public class DescriptionResource {

    private static final JsonElement REFUSAL = JsonParser.parseString("""
            {"description": "A refusal, with its cause in `detail`",
             "content": {"application/problem+json": {"schema": {"$ref": "#/components/schemas/Problem"}}}}
            """);

    @GET
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "This description")
    @APIResponse(
            responseCode = "200",
            description = "An OpenAPI document",
            content = @Content(schema = @Schema(implementation = Object.class)))
    public Response describe() throws IOException {
        try (var json = new InputStreamReader(
                Objects.requireNonNull(Api.class.getResourceAsStream("openapi.json")), StandardCharsets.UTF_8)) {
            JsonObject description = JsonParser.parseReader(json).getAsJsonObject();
            spellEnumsAsSlugs(description);
            for (JsonElement path : description.getAsJsonObject("paths").asMap().values()) {
                path.getAsJsonObject().asMap().values().stream()
                        .filter(JsonElement::isJsonObject)
                        .forEach(operation -> operation
                                .getAsJsonObject()
                                .getAsJsonObject("responses")
                                .add("4XX", REFUSAL));
            }
            return Response.ok(description).build();
        }
    }

    /** The generator knows nothing of how {@link JsonCodec} writes them. */
    private static void spellEnumsAsSlugs(JsonObject description) {
        for (JsonElement schema : description
                .getAsJsonObject("components")
                .getAsJsonObject("schemas")
                .asMap()
                .values()) {
            if (schema.getAsJsonObject().get("enum") instanceof JsonArray names) {
                names.asList().replaceAll(name -> new JsonPrimitive(Slugs.ofName(name.getAsString())));
            }
        }
    }
}
