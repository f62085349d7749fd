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
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import org.auscult.api.http.UploadForm;
import org.auscult.clinic.analysis.Analyses;
import org.auscult.clinic.patient.Patient;
import org.auscult.clinic.patient.PatientService;
import org.auscult.clinic.recording.Recordings;
import org.auscult.sound.ChestSite;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBodySchema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("patients/{id}/recordings")
@Tag(name = "Recordings")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class PatientRecordingsResource {

    @Inject
    private PatientService patients;

    @Inject
    private Recordings recordings;

    @Inject
    private Analyses analyses;

    @Inject
    private RecordingViews views;

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(
            summary =
                    "Upload a recording into the exam that waits for it as a retake, or else today's open or a new exam")
    @RequestBodySchema(UploadForm.class)
    @APIResponseSchema(responseCode = "201", value = RecordingJson.class)
    public Response upload(@PathParam("id") UUID id, @BeanParam IncomingRecording incoming) throws IOException {
        return views.created(incoming.fileUnder(patients.get(id).getId(), recordings::fileForPatient));
    }

    @GET
    @Operation(summary = "A patient's recordings across visits, by position and then the oldest first")
    public List<RecordingJson> history(@PathParam("id") UUID id, @QueryParam("site") @Nullable ChestSite site) {
        Patient patient = patients.get(id);
        return (site == null ? analyses.sitesOf(patient.getId()) : List.of(site))
                .stream()
                        .flatMap(each -> analyses.history(id, each).stream())
                        .map(views::of)
                        .toList();
    }
}
