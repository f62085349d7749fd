package org.auscult.api.dataset;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.auscult.api.http.Created;
import org.auscult.api.http.NameInput;
import org.auscult.api.http.PagingParameters;
import org.auscult.base.RefusedException;
import org.auscult.base.Slice;
import org.auscult.lab.dataset.CandidateRow;
import org.auscult.lab.dataset.DatasetVersion;
import org.auscult.lab.dataset.DatasetVersions;
import org.auscult.lab.dataset.Datasets;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("datasets")
@Tag(name = "Datasets")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class DatasetsResource {

    @Inject
    private Datasets datasets;

    @Inject
    private DatasetVersions versions;

    @GET
    @Operation(summary = "The datasets, the newest first")
    public Slice<DatasetJson> list(@BeanParam PagingParameters page) {
        return datasets.list(page.paging()).map(dataset -> DatasetJson.of(dataset, null));
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Create a dataset")
    @APIResponseSchema(responseCode = "201", value = DatasetJson.class)
    public Response create(DatasetInput input) {
        UUID id = datasets.add(input.dataset()).getId();
        return Created.at("datasets/" + id, get(id));
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Read a dataset, with its figures and warnings")
    public DatasetJson get(@PathParam("id") UUID id) {
        return DatasetJson.of(datasets.get(id), datasets.draftOf(id).profile());
    }

    @PUT
    @Path("{id}/curation")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Replace a dataset's sources, filter, classes and split")
    public DatasetJson curate(@PathParam("id") UUID id, CurationInput input) {
        return get(datasets.curate(id, input.curation(), input.revision()).getId());
    }

    @PUT
    @Path("{id}/name")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Rename a dataset; its frozen versions keep their titles")
    public DatasetJson rename(@PathParam("id") UUID id, NameInput input) {
        return DatasetJson.of(datasets.rename(id, input.name(), null), null);
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Remove a dataset that has no frozen version")
    public void remove(@PathParam("id") UUID id) {
        datasets.remove(id);
    }

    @GET
    @Path("{id}/recordings")
    @Operation(summary = "What the sources offer, each with its side or why it is left out")
    public Slice<CandidateRow> recordings(
            @PathParam("id") UUID id, @QueryParam("search") @Nullable String search, @BeanParam PagingParameters page) {
        return datasets.draftOf(id).recordings(search, page.paging());
    }

    @GET
    @Path("{id}/exclusions")
    @Operation(summary = "The exclusions, the newest first")
    public List<ExclusionJson> exclusions(@PathParam("id") UUID id) {
        return datasets.exclusionsOf(datasets.get(id).getId()).stream()
                .map(ExclusionJson::of)
                .toList();
    }

    @POST
    @Path("{id}/exclusions")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Exclude a recording or its patient, with a reason")
    @APIResponseSchema(responseCode = "201", value = ExclusionJson.class)
    public Response exclude(@PathParam("id") UUID id, ExclusionInput input) {
        UUID recordingId = Optional.ofNullable(input.recordingId())
                .orElseThrow(() -> RefusedException.invalid("The recordingId is missing."));
        return Created.at(
                "datasets/" + id + "/exclusions",
                ExclusionJson.of(datasets.exclude(id, recordingId, input.wholePatient(), input.reason())));
    }

    @DELETE
    @Path("{id}/exclusions/{exclusion}")
    @Operation(summary = "Take an exclusion back")
    public void readmit(@PathParam("id") UUID id, @PathParam("exclusion") UUID exclusion) {
        datasets.readmit(id, exclusion);
    }

    @POST
    @Path("{id}/versions")
    @Operation(summary = "Freeze a version; if nothing has changed, the answer is the latest one")
    @APIResponseSchema(responseCode = "201", value = DatasetVersionJson.class)
    public Response freeze(@PathParam("id") UUID id, @QueryParam("revision") @Nullable Integer revision) {
        DatasetVersion version = versions.freeze(id, revision);
        return Created.at("dataset-versions/" + version.getId(), DatasetVersionJson.of(version));
    }
}
