package org.auscult.api.inbox;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.auscult.api.http.Created;
import org.auscult.api.http.Download;
import org.auscult.api.http.Upload;
import org.auscult.api.http.UploadForm;
import org.auscult.api.recording.RecordingJson;
import org.auscult.api.recording.RecordingViews;
import org.auscult.clinic.inbox.Assignment;
import org.auscult.clinic.inbox.Inbox;
import org.auscult.clinic.inbox.InboxUploads;
import org.auscult.sound.ChestSite;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBodySchema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("inbox")
@Tag(name = "Inbox")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class InboxResource {

    /** A new value, and the one that the sender saw. */
    public record Change<T>(@Nullable T value, @Nullable T seen) {}

    @Inject
    private Inbox inbox;

    @Inject
    private InboxUploads uploads;

    @Inject
    private RecordingViews views;

    @GET
    @Operation(summary = "The files that wait in the caller's clinics, in the order of their arrival")
    public List<InboxFileJson> list() {
        return inbox.entries().stream().map(InboxFileJson::of).toList();
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = "Add an audio file or a ZIP archive, whose name may include folders; a repeat adds nothing")
    @RequestBodySchema(UploadForm.class)
    @APIResponseSchema(responseCode = "201", value = InboxFileJson[].class)
    public Response add(
            @QueryParam("modifiedOn") @Nullable LocalDate modifiedOn,
            @QueryParam("clinic") @Nullable String clinic,
            @Context HttpServletRequest request)
            throws IOException {
        try (Upload upload = Upload.from(request)) {
            List<UUID> added = uploads.receive(upload.file().path(), upload.name(), modifiedOn, clinic);
            return Created.at(
                    "inbox",
                    list().stream().filter(file -> added.contains(file.id())).toList());
        }
    }

    @POST
    @Path("guess")
    @Operation(summary = "Guess again at all that no person has set, and list all")
    public List<InboxFileJson> guess() {
        inbox.guessAgain();
        return list();
    }

    @PUT
    @Path("{id}/patient")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Set a waiting file's patient; 409 if someone has set another than `seen`")
    public void setPatient(@PathParam("id") UUID id, Change<UUID> change) {
        inbox.setPatient(id, change.value(), change.seen());
    }

    @PUT
    @Path("{id}/site")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Set a waiting file's position; 409 if someone has set another than `seen`")
    public void setSite(@PathParam("id") UUID id, Change<ChestSite> change) {
        inbox.setSite(id, change.value(), change.seen());
    }

    @PUT
    @Path("{id}/date")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Set a waiting file's date; 409 if someone has set another than `seen`")
    public void setDate(@PathParam("id") UUID id, Change<LocalDate> change) {
        inbox.setDate(id, change.value(), change.seen());
    }

    @POST
    @Path("{id}/file")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(
            summary =
                    "File it in the exam that waits for it as a retake, or else that of its day; 409 if the body is not what the file has now")
    @APIResponseSchema(responseCode = "201", value = RecordingJson.class)
    public Response file(@PathParam("id") UUID id, @QueryParam("device") @Nullable String device, Assignment seen) {
        return views.created(inbox.file(id, seen, device));
    }

    @GET
    @Path("{id}/audio")
    @Produces("audio/wav")
    @Operation(summary = "A waiting file as a mono WAV that every browser plays")
    public Response audio(@PathParam("id") UUID id, @HeaderParam("Range") @Nullable String range) {
        return Download.of(inbox.playback(id).sound()).respondTo(range).build();
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Delete a waiting file")
    public void remove(@PathParam("id") UUID id) {
        inbox.remove(id);
    }
}
