package org.auscult.api.recordsystem;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.ServerErrorException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import org.auscult.api.patient.PatientJson;
import org.auscult.clinic.patient.Patient;
import org.auscult.clinic.patient.PatientService;
import org.auscult.exchange.fhir.HospitalPatient;
import org.auscult.exchange.fhir.PatientLookups;
import org.auscult.exchange.outbox.DeliveryException;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("patients/fetch")
@Tag(name = "Patients")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class PatientFetchResource {

    /**
     * Whom to fetch.
     *
     * @param birthDate chooses among several matches, and completes a partial one
     * @param clinic by default, the oldest of the caller's
     */
    public record FetchInput(
            @Nullable String mrn,
            @Nullable LocalDate birthDate,
            @Nullable String clinic) {}

    @Inject
    private PatientLookups lookups;

    @Inject
    private PatientService patients;

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Register or update a patient from the record system; 502 if that does not answer")
    public PatientJson fetch(FetchInput input) {
        try {
            HospitalPatient found = HospitalPatient.only(lookups.find(input.mrn(), input.clinic()), input.birthDate());
            Patient patient = lookups.adopt(found, input.birthDate(), input.clinic());
            return PatientJson.of(patient, patients.likelyDuplicatesOf(patient));
        } catch (DeliveryException e) {
            throw new ServerErrorException(e.getMessage(), Response.Status.BAD_GATEWAY);
        }
    }
}
