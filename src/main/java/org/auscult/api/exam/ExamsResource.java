package org.auscult.api.exam;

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
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.auscult.api.http.Created;
import org.auscult.api.http.PagingParameters;
import org.auscult.api.http.ReasonInput;
import org.auscult.api.http.TextInput;
import org.auscult.api.http.TransferInput;
import org.auscult.api.question.QuestionJson;
import org.auscult.base.Slice;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.exam.Exams;
import org.auscult.clinic.exam.Presentation;
import org.auscult.clinic.exam.Urgency;
import org.auscult.clinic.handover.HandOvers;
import org.auscult.clinic.question.OpenQuestion;
import org.auscult.clinic.question.Questions;
import org.auscult.clinic.report.Corrections;
import org.auscult.clinic.transfer.Transfers;
import org.auscult.clinic.worklist.Worklist;
import org.auscult.clinic.worklist.WorklistFilter;
import org.auscult.sound.ChestSite;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("exams")
@Tag(name = "Exams")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class ExamsResource {

    public record SendInput(
            @Nullable Urgency urgency, @Nullable String note) {}

    public record ProgressJson(String progress) {}

    public record RetakeInput(
            @Nullable ChestSite site, @Nullable String reason) {}

    @Inject
    private Exams exams;

    @Inject
    private Worklist worklist;

    @Inject
    private Questions questions;

    @Inject
    private Corrections corrections;

    @Inject
    private Transfers transfers;

    @Inject
    private HandOvers handOvers;

    @GET
    @Operation(
            summary = "The worklist: urgent exams first and then the most abnormal; other stages with the newest first")
    public Slice<ExamJson> worklist(
            @QueryParam("stage") @DefaultValue("unreviewed") WorklistFilter.Stage stage,
            @QueryParam("search") @Nullable String search,
            @QueryParam("mine") boolean mine,
            @QueryParam("flagged") boolean flagged,
            @QueryParam("since") @Nullable LocalDate since,
            @BeanParam PagingParameters page) {
        return worklist.find(new WorklistFilter(stage, search, mine, flagged, since), page.paging())
                .map(ExamJson::of);
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Read an exam, with the models' result over all positions")
    public ExamJson get(@PathParam("id") UUID id) {
        return view(exams.get(id));
    }

    @GET
    @Path("{id}/progress")
    @Operation(summary = "A text that changes when the exam, its patient or its recordings do, or an answer comes")
    public ProgressJson progress(@PathParam("id") UUID id) {
        return new ProgressJson(worklist.progressOf(id));
    }

    @PUT
    @Path("{id}/presentation")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Note the complaint, the vital signs and the day; 409 if `version` is not the current one")
    public ExamJson describe(@PathParam("id") UUID id, PresentationInput input) {
        Presentation noted = input.replacing(exams.lock(id).getPresentation());
        return view(exams.describe(id, noted, input.recordedOn(), input.version()));
    }

    @POST
    @Path("{id}/send")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(
            summary =
                    "Hand the exam to the physicians, or correct its urgency; 409 if `version` is not the hand-over's")
    public ExamJson send(@PathParam("id") UUID id, @QueryParam("version") @Nullable Integer version, SendInput input) {
        return view(handOvers.send(id, input.urgency(), input.note(), version));
    }

    @POST
    @Path("{id}/claim")
    @Operation(summary = "Claim a sent exam; 409 if another physician has it")
    public ExamJson claim(@PathParam("id") UUID id, @QueryParam("version") @Nullable Integer version) {
        return view(handOvers.claim(id, version));
    }

    @POST
    @Path("{id}/take-over")
    @Operation(summary = "Claim a sent exam, whoever has it")
    public ExamJson takeOver(@PathParam("id") UUID id, @QueryParam("version") @Nullable Integer version) {
        return view(handOvers.takeOver(id, version));
    }

    @POST
    @Path("{id}/give-back")
    @Operation(summary = "Leave a claimed exam to the other physicians")
    public ExamJson giveBack(@PathParam("id") UUID id, @QueryParam("version") @Nullable Integer version) {
        return view(handOvers.giveBack(id, version));
    }

    @POST
    @Path("{id}/return")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Return a sent exam for a retake of one position")
    public ExamJson returnFor(
            @PathParam("id") UUID id, @QueryParam("version") @Nullable Integer version, RetakeInput input) {
        return view(handOvers.returnFor(id, input.site(), input.reason(), version));
    }

    @PUT
    @Path("{id}/acknowledgement")
    @Operation(
            summary =
                    "Acknowledge the signed plan; for a review, that takes the patient off the list of those who are due")
    public ExamJson acknowledge(@PathParam("id") UUID id, @QueryParam("version") @Nullable Integer version) {
        return view(handOvers.acknowledgePlan(id, true, version));
    }

    @DELETE
    @Path("{id}/acknowledgement")
    @Operation(summary = "Take an acknowledgement back")
    public ExamJson withdrawAcknowledgement(
            @PathParam("id") UUID id, @QueryParam("version") @Nullable Integer version) {
        return view(handOvers.acknowledgePlan(id, false, version));
    }

    @POST
    @Path("{id}/amend")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Reopen a signed exam; its report stands until the next is signed")
    public ExamJson amend(@PathParam("id") UUID id, ReasonInput input) {
        return view(exams.amend(id, input.reason()));
    }

    @POST
    @Path("{id}/cancel-amendment")
    @Operation(summary = "Put an exam that is being amended back as it was signed; 409 if its recordings have changed")
    public ExamJson cancelAmendment(@PathParam("id") UUID id) {
        return view(corrections.cancelAmendment(id));
    }

    @POST
    @Path("{id}/void")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Void an exam that has no standing report")
    public ExamJson voidFor(@PathParam("id") UUID id, ReasonInput input) {
        return view(exams.voidFor(id, input.reason()));
    }

    @POST
    @Path("{id}/transfer")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Move an open exam to the right patient: voids it and answers with the one that replaces it")
    public ExamJson transfer(@PathParam("id") UUID id, TransferInput input) {
        return view(transfers.transferExam(id, input.patientId(), input.reason()));
    }

    @GET
    @Path("{id}/questions")
    @Operation(summary = "The questions to specialists about this exam, with their answers")
    public List<QuestionJson> questions(@PathParam("id") UUID id) {
        return questions.about(exams.get(id).getId()).stream()
                .map(QuestionJson::of)
                .toList();
    }

    @POST
    @Path("{id}/questions")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Send all the exam's recordings and its vital signs to the specialists with a question")
    @APIResponseSchema(responseCode = "201", value = QuestionJson.class)
    public Response ask(@PathParam("id") UUID id, TextInput input) {
        return Created.at("exams/" + id + "/questions", QuestionJson.of(questions.askAboutExam(id, input.text())));
    }

    @POST
    @Path("{id}/questions/preview")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "What a specialist would see of a question; nothing is stored")
    public OpenQuestion preview(@PathParam("id") UUID id, TextInput input) {
        return questions.preview(id, input.text());
    }

    private ExamJson view(Exam exam) {
        return ExamJson.of(worklist.entryOf(exam));
    }
}
