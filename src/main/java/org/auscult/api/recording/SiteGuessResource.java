package org.auscult.api.recording;

import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.auscult.api.http.TextInput;
import org.auscult.base.Text;
import org.auscult.clinic.recording.SiteGuess;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("site-guess")
@Tag(name = "Recordings")
@RequestScoped
public class SiteGuessResource {

    /** A POST, since a file's name can hold the patient's and does not belong in an address. */
    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "The position that a file name suggests, or null")
    public SiteJson guess(TextInput fileName) {
        return new SiteJson(SiteGuess.from(Text.required(fileName.text(), "file name", 1000))
                .orElse(null));
    }
}
