package org.auscult.api.annotation;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.UUID;
import org.auscult.annotation.Opinions;
import org.auscult.annotation.Worksheets;
import org.auscult.api.http.Download;
import org.auscult.api.http.Upload;
import org.auscult.api.http.UploadForm;
import org.auscult.base.RefusedException;
import org.auscult.corpus.annotation.AnnotationFormat;
import org.auscult.corpus.annotation.Export;
import org.auscult.corpus.annotation.UnitOfTime;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBodySchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The id is the recording's. */
@Path("annotations/{id}/file")
@Tag(name = "Specialists")
@RequestScoped
public class LabelFileResource {
    private static final int LARGEST_MEGABYTES = 8;

    @Inject
    private Worksheets worksheets;

    @Inject
    private Opinions opinions;

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "Add the regions of a label file to the caller's draft; `unit` is that of times without one")
    @RequestBodySchema(UploadForm.class)
    public WorksheetJson importFile(
            @PathParam("id") UUID id,
            @QueryParam("unit") @Nullable UnitOfTime unit,
            @Context HttpServletRequest request)
            throws IOException {
        try (Upload upload = Upload.from(request)) {
            if (Files.size(upload.file().path()) > LARGEST_MEGABYTES << 20) {
                throw RefusedException.tooLarge("A label file can have " + LARGEST_MEGABYTES + " MB at most.");
            }
            return WorksheetJson.of(worksheets.importFile(
                    id, upload.name(), Files.readAllBytes(upload.file().path()), unit));
        }
    }

    @GET
    @Produces(MediaType.WILDCARD)
    @Operation(summary = "The caller's own labels as a file")
    public Response own(
            @PathParam("id") UUID id, @QueryParam("format") @DefaultValue("audacity") AnnotationFormat format) {
        return download(id + format.extension(), worksheets.export(id, format));
    }

    @GET
    @Path("agreed")
    @Produces(MediaType.WILDCARD)
    @Operation(summary = "The agreed result as a file; hidden from a specialist whose own opinion is not in")
    public Response agreed(
            @PathParam("id") UUID id, @QueryParam("format") @DefaultValue("audacity") AnnotationFormat format) {
        return download(id + "-agreed" + format.extension(), opinions.exportAgreed(id, format));
    }

    /** The name is made of the id, since the audio's own can be the patient's. */
    private static Response download(String name, Export export) {
        return Download.of("text/plain;charset=UTF-8", export.text().getBytes(StandardCharsets.UTF_8))
                .respondTo(null)
                .header(HttpHeaders.CONTENT_DISPOSITION, Download.attachment(name))
                .header(
                        "Auscult-Left-Out",
                        URLEncoder.encode(String.join(" ", export.losses()), StandardCharsets.UTF_8)
                                .replace("+", "%20"))
                .build();
    }
}
