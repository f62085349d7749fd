package org.auscult.api.recording;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.UUID;
import org.auscult.api.http.Created;
import org.auscult.api.http.Download;
import org.auscult.api.http.ReasonInput;
import org.auscult.api.http.TextInput;
import org.auscult.api.http.TransferInput;
import org.auscult.api.question.QuestionJson;
import org.auscult.base.RefusedException;
import org.auscult.clinic.analysis.Analyses;
import org.auscult.clinic.question.Question;
import org.auscult.clinic.question.Questions;
import org.auscult.clinic.recording.Recording;
import org.auscult.clinic.recording.Recordings;
import org.auscult.clinic.transfer.Transfers;
import org.auscult.sound.ChestSite;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("recordings/{id}")
@Tag(name = "Recordings")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class RecordingsResource {

    @Inject
    private Recordings recordings;

    @Inject
    private Analyses analyses;

    @Inject
    private Questions questions;

    @Inject
    private Transfers transfers;

    @Inject
    private RecordingViews views;

    @GET
    @Operation(summary = "Read a recording; `analysis` is null until the models are done")
    public RecordingJson get(@PathParam("id") UUID id) {
        return views.of(id);
    }

    @GET
    @Path("exam-stage")
    @Operation(summary = "The day of a recording's exam, and whose turn it is there")
    public ExamStageJson examStage(@PathParam("id") UUID id) {
        return ExamStageJson.of(recordings.get(id).getExam());
    }

    @GET
    @Path("original")
    @Produces(MediaType.WILDCARD)
    @Operation(summary = "The uploaded bytes")
    public Response original(@PathParam("id") UUID id, @HeaderParam("Range") @Nullable String range) {
        Recording recording = recordings.toDownload(id);
        return new Download(
                        MediaType.APPLICATION_OCTET_STREAM,
                        recording.getBytes(),
                        (offset, length, out) -> recordings.copyOriginal(recording, offset, length, out))
                .respondOnceRead(range)
                .header(HttpHeaders.CONTENT_DISPOSITION, Download.attachment(recording.getFileName()))
                .build();
    }

    @POST
    @Path("move")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Correct the position: voids this recording and answers with the one that replaces it")
    public RecordingJson move(@PathParam("id") UUID id, SiteJson input) {
        ChestSite site =
                Optional.ofNullable(input.site()).orElseThrow(() -> RefusedException.invalid("The site is missing."));
        return views.of(recordings.move(id, site).getId());
    }

    @POST
    @Path("transfer")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Move it to the right patient: voids this recording and answers with the one that replaces it")
    public RecordingJson transfer(@PathParam("id") UUID id, TransferInput input) {
        return views.of(transfers
                .transferRecording(id, input.patientId(), input.reason())
                .getId());
    }

    @PUT
    @Path("tag")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Name the recording's round, such as after bronchodilator; an empty tag removes it")
    public RecordingJson tag(@PathParam("id") UUID id, TagInput input) {
        return views.of(recordings.tag(id, input.tag()).getId());
    }

    @POST
    @Path("void")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Void a recording; it is kept, with who, when and why")
    public RecordingJson voidFor(@PathParam("id") UUID id, ReasonInput input) {
        return views.of(recordings.voidFor(id, input.reason()).getId());
    }

    @POST
    @Path("retry")
    @Operation(summary = "Run a failed analysis again")
    public RecordingJson retry(@PathParam("id") UUID id) {
        return views.of(analyses.retry(id));
    }

    @POST
    @Path("questions")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Send the recording to the specialists with a question")
    @APIResponseSchema(responseCode = "201", value = QuestionJson.class)
    public Response ask(@PathParam("id") UUID id, TextInput input) {
        Question question = questions.ask(id, input.text());
        return Created.at(
                "exams/" + question.getRecording().getExam().getId() + "/questions", QuestionJson.of(question));
    }
}
