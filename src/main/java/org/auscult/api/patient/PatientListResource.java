package org.auscult.api.patient;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.util.List;
import org.auscult.api.http.Upload;
import org.auscult.base.Slice;
import org.auscult.exchange.patientlist.ListedPatient;
import org.auscult.exchange.patientlist.PatientLists;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("patients/import")
@Tag(name = "Patients")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class PatientListResource {

    @Inject
    private PatientLists lists;

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(
            summary =
                    "Register the new patients of a CSV or XLSX file, or with `preview` only say what would become of each row")
    public Slice<ListedPatient> importList(
            @QueryParam("clinic") @Nullable String clinic,
            @QueryParam("preview") boolean preview,
            @QueryParam("duplicates") boolean duplicates,
            @Context HttpServletRequest request)
            throws IOException {
        try (Upload list = Upload.from(request)) {
            List<ListedPatient> rows = preview
                    ? lists.preview(list.file().path(), clinic)
                    : lists.register(list.file().path(), clinic, duplicates);
            return new Slice<>(rows, rows.size());
        }
    }
}
