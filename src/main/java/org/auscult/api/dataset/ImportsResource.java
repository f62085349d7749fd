package org.auscult.api.dataset;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import java.util.UUID;
import org.auscult.api.http.Created;
import org.auscult.api.http.NameInput;
import org.auscult.api.http.PagingParameters;
import org.auscult.base.Slice;
import org.auscult.corpus.layout.NamedColumns;
import org.auscult.lab.erasure.ImportRemovals;
import org.auscult.lab.imports.DatasetImport;
import org.auscult.lab.imports.ImportFile;
import org.auscult.lab.imports.Imports;
import org.auscult.lab.imports.RefusedFile;
import org.auscult.sound.SoundKind;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("imports")
@Tag(name = "Datasets")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class ImportsResource {

    @Inject
    private Imports imports;

    @Inject
    private ImportRemovals removals;

    @GET
    @Operation(summary = "The imports, the newest first")
    public Slice<ImportJson> list(@BeanParam PagingParameters page) {
        return imports.list(page.paging()).map(ImportJson::of);
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Begin an import; then send its files, preview it and start it")
    @APIResponseSchema(responseCode = "201", value = ImportJson.class)
    public Response begin(NameInput input) {
        DatasetImport begun = imports.begin(input.name());
        return Created.at("imports/" + begun.getId(), ImportJson.of(begun));
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Read an import's state, preview and progress")
    public ImportJson get(@PathParam("id") UUID id) {
        return ImportJson.of(imports.get(id));
    }

    @PUT
    @Path("{id}/files")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Send a ZIP archive, an audio file or a label file as the body")
    public void receive(@PathParam("id") UUID id, @QueryParam("name") @Nullable String name, InputStream content) {
        imports.requireReceiving(id);
        try (ImportFile file = ImportFile.from(name, content)) {
            imports.receive(id, file);
        }
    }

    @POST
    @Path("{id}/preview")
    @Operation(
            summary =
                    "Read the files that were sent; the state becomes `previewed` or `refused`. Each `column` is like `patient=Study ID`")
    public ImportJson preview(@PathParam("id") UUID id, @QueryParam("column") List<String> columns) {
        return ImportJson.of(imports.preview(id, NamedColumns.parse(columns)));
    }

    @POST
    @Path("{id}/start")
    @Operation(summary = "Start or resume an import; if it repeats an earlier one, the answer is that one")
    public ImportJson start(@PathParam("id") UUID id, @QueryParam("kind") @Nullable SoundKind kind) {
        return ImportJson.of(imports.start(id, kind));
    }

    @GET
    @Path("{id}/refused")
    @Operation(summary = "The files that held no sound, each with its fault")
    public Slice<RefusedFile> refused(@PathParam("id") UUID id, @BeanParam PagingParameters page) {
        return imports.refusedFiles(id, page.paging());
    }

    @PUT
    @Path("{id}/name")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Rename an import")
    public ImportJson rename(@PathParam("id") UUID id, NameInput input) {
        return ImportJson.of(imports.rename(id, input.name(), null));
    }

    @DELETE
    @Path("{id}")
    @Operation(
            summary =
                    "Discard an import that has filed nothing; with `recordings`, remove one with all that only it brought")
    public void discard(@PathParam("id") UUID id, @QueryParam("recordings") @DefaultValue("false") boolean recordings) {
        if (recordings) {
            removals.remove(id);
        } else {
            imports.discard(id);
        }
    }
}
