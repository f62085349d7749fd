package org.auscult.api.exam;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.auscult.api.http.Created;
import org.auscult.api.http.PagingParameters;
import org.auscult.base.Slice;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.exam.Exams;
import org.auscult.clinic.worklist.Worklist;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("patients/{id}/exams")
@Tag(name = "Exams")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class VisitsResource {

    @Inject
    private Exams exams;

    @Inject
    private Worklist worklist;

    @GET
    @Operation(summary = "A patient's exams, the newest first")
    public Slice<ExamJson> list(@PathParam("id") UUID id, @BeanParam PagingParameters page) {
        return worklist.entriesOf(exams.of(id, page.paging())).map(ExamJson::of);
    }

    @POST
    @Operation(summary = "Open an exam")
    @APIResponseSchema(responseCode = "201", value = ExamJson.class)
    public Response open(@PathParam("id") UUID id) {
        Exam exam = exams.open(id);
        return Created.at("exams/" + exam.getId(), ExamJson.of(worklist.entryOf(exam)));
    }
}
