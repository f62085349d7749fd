package org.auscult.api.patient;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.auscult.api.http.Created;
import org.auscult.api.http.PagingParameters;
import org.auscult.base.RefusedException;
import org.auscult.base.Slice;
import org.auscult.clinic.patient.Contact;
import org.auscult.clinic.patient.Patient;
import org.auscult.clinic.patient.PatientSearch;
import org.auscult.clinic.patient.PatientService;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("patients")
@Tag(name = "Patients")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class PatientsResource {

    @Inject
    private PatientService patients;

    @GET
    @Operation(summary = "Search by name or record number, ignoring case and accents")
    public Slice<PatientJson> search(@QueryParam("search") @Nullable String search, @BeanParam PagingParameters page) {
        return patients.search(new PatientSearch(search), page.paging()).map(PatientJson::of);
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Register a patient")
    @APIResponseSchema(responseCode = "201", value = PatientJson.class)
    public Response register(PatientInput input) {
        Patient patient = patients.register(input.details(), input.contactOr(Contact.NONE), input.clinic());
        return Created.at("patients/" + patient.getId(), view(patient));
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Read a patient")
    public PatientJson get(@PathParam("id") UUID id) {
        return view(patients.get(id));
    }

    @PUT
    @Path("{id}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Correct a patient's details; 409 if `version` is not the current one")
    public PatientJson correct(@PathParam("id") UUID id, PatientInput input) {
        String clinic = input.clinic();
        if (clinic != null && !patients.get(id).getClinic().isCalled(clinic)) {
            throw RefusedException.invalid(
                    "A patient's clinic cannot be changed. Register the patient in the other clinic, and move the exams.");
        }
        return view(patients.correct(
                id, input.details(), input.contactOr(patients.lock(id).getContact()), input.version()));
    }

    @PUT
    @Path("{id}/consent")
    @Operation(summary = "Record the patient's consent to training")
    public PatientJson recordConsent(@PathParam("id") UUID id) {
        return view(patients.setConsent(id, true));
    }

    @DELETE
    @Path("{id}/consent")
    @Operation(summary = "Withdraw the patient's consent to training")
    public PatientJson withdrawConsent(@PathParam("id") UUID id) {
        return view(patients.setConsent(id, false));
    }

    private PatientJson view(Patient patient) {
        return PatientJson.of(patient, patients.likelyDuplicatesOf(patient));
    }
}
