package org.auscult.api.question;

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
import java.util.UUID;
import org.auscult.api.http.PagingParameters;
import org.auscult.api.http.TextInput;
import org.auscult.base.Slice;
import org.auscult.clinic.question.OpenQuestion;
import org.auscult.clinic.question.Questions;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("questions")
@Tag(name = "Specialists")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class QuestionsResource {

    @Inject
    private Questions questions;

    @GET
    @Operation(summary = "The unanswered questions, without names or record numbers")
    public Slice<OpenQuestion> open(@BeanParam PagingParameters page) {
        return questions.open(page.paging());
    }

    @POST
    @Path("{id}/answer")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Answer a question")
    @APIResponse(responseCode = "204", description = "Answered")
    public void answer(@PathParam("id") UUID id, TextInput input) {
        questions.answer(id, input.text());
    }

    @POST
    @Path("{id}/acknowledge")
    @Operation(summary = "Mark the answer as read, as a physician")
    public QuestionJson acknowledge(@PathParam("id") UUID id) {
        return QuestionJson.of(questions.acknowledge(id));
    }
}
