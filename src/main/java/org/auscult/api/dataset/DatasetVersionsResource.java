package org.auscult.api.dataset;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.BufferedOutputStream;
import java.util.List;
import java.util.UUID;
import org.auscult.api.http.Download;
import org.auscult.lab.dataset.DatasetVersion;
import org.auscult.lab.dataset.DatasetVersions;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("dataset-versions")
@Tag(name = "Datasets")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class DatasetVersionsResource {

    @Inject
    private DatasetVersions versions;

    @GET
    @Operation(summary = "The frozen versions of all datasets, the newest first")
    public List<DatasetVersionJson> list() {
        return versions.all().stream().map(DatasetVersionJson::of).toList();
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Read a version")
    public DatasetVersionJson get(@PathParam("id") UUID id) {
        return DatasetVersionJson.of(versions.get(id));
    }

    @GET
    @Path("{id}/export")
    @Produces("application/zip")
    @Operation(summary = "A version's audio and label table, without names or record numbers")
    public Response export(@PathParam("id") UUID id) {
        DatasetVersion version = versions.exportable(id);
        return Download.attachmentOnceWritten(
                version.getTitle() + ".zip", out -> versions.export(version, new BufferedOutputStream(out)));
    }
}
