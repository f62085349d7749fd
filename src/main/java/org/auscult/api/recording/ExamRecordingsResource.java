package org.auscult.api.recording;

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
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import org.auscult.api.http.UploadForm;
import org.auscult.clinic.analysis.Analyses;
import org.auscult.clinic.exam.Exams;
import org.auscult.clinic.recording.Recordings;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBodySchema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("exams/{id}/recordings")
@Tag(name = "Recordings")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class ExamRecordingsResource {

    @Inject
    private Exams exams;

    @Inject
    private Recordings recordings;

    @Inject
    private Analyses analyses;

    @Inject
    private RecordingViews views;

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = "Upload a recording; without `site`, the position is guessed from the file's name")
    @RequestBodySchema(UploadForm.class)
    @APIResponseSchema(responseCode = "201", value = RecordingJson.class)
    public Response upload(@PathParam("id") UUID id, @BeanParam IncomingRecording incoming) throws IOException {
        return views.created(incoming.fileUnder(exams.get(id).getId(), recordings::fileInExam));
    }

    @GET
    @Operation(summary = "An exam's recordings, without the voided ones")
    public List<RecordingJson> list(@PathParam("id") UUID id) {
        return analyses.ofExam(exams.get(id).getId()).stream().map(views::of).toList();
    }
}
