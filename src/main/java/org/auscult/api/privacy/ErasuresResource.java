package org.auscult.api.privacy;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.auscult.api.http.PagingParameters;
import org.auscult.base.Slice;
import org.auscult.lab.erasure.ErasureRequest;
import org.auscult.lab.erasure.Erasures;
import org.auscult.lab.erasure.Traces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("erasures")
@Tag(name = "Privacy")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class ErasuresResource {
    @Inject
    private Erasures erasures;

    @POST
    @Path("preview")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "What erasing a patient would remove, and the models that learned from them")
    public Traces preview(ErasureRequest request) {
        return erasures.preview(request);
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Erase a patient, with their audio, reports and labels; this cannot be undone")
    public ErasureJson erase(ErasureRequest request) {
        return ErasureJson.of(erasures.erase(request));
    }

    @GET
    @Operation(summary = "Past erasures, the newest first")
    public Slice<ErasureJson> list(@BeanParam PagingParameters page) {
        return erasures.past(page.paging()).map(ErasureJson::of);
    }
}
