package org.auscult.exchange.fhir;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.auscult.access.Roles;
import org.auscult.access.account.Caller;
import org.auscult.access.account.Clinic;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.AuditTrail;
import org.auscult.base.RefusedException;
import org.auscult.base.Text;
import org.auscult.clinic.patient.Contact;
import org.auscult.clinic.patient.Patient;
import org.auscult.clinic.patient.PatientDetails;
import org.auscult.clinic.patient.PatientService;
import org.auscult.exchange.outbox.DeliveryException;
import org.jspecify.annotations.Nullable;

/** Patients from the record system. A clinic is named as in {@link PatientService#register}. */
@Stateless
@RolesAllowed({Roles.NURSE, Roles.PHYSICIAN})
public class PatientLookups {

    /** A nurse is waiting. */
    static final Duration PATIENCE = Duration.ofSeconds(5);

    @Inject
    private FhirServers servers;

    @Inject
    private PatientService patients;

    @Inject
    private Caller caller;

    @Inject
    private AuditTrail trail;

    @Inject
    private Clock clock;

    /** At least one. No transaction waits for the record system. */
    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public List<HospitalPatient> find(@Nullable String mrn, @Nullable String clinicName) throws DeliveryException {
        Clinic clinic = caller.account().clinicCalled(clinicName);
        FhirServer server = servers.of(clinic.getId());
        String number = Text.required(Text.identifier(mrn), "record number (mrn)", 64);
        trail.record(Act.SEARCHED_PATIENTS, null, "in the record system");
        try (var connection = new FhirConnection(server, PATIENCE, clock)) {
            var finder = PatientFinder.of(clinic, connection);
            List<HospitalPatient> found = finder.find(number);
            if (found.isEmpty()) {
                throw RefusedException.notFoundBecause(finder.noMatch());
            }
            return found;
        }
    }

    /** The patient who has the number here, or had it before a merge. */
    public Optional<Patient> registeredAs(HospitalPatient found, @Nullable String clinic) {
        return patients.withNumber(found.mrn(), clinic).or(() -> patients.withNumber(found.askedMrn(), clinic));
    }

    /** Registers the patient, or brings them up to date. A repeat changes nothing. */
    public Patient adopt(HospitalPatient found, @Nullable LocalDate typedBirthDate, @Nullable String clinic) {
        patients.lock(caller.account().clinicCalled(clinic));
        Optional<Patient> registered = registeredAs(found, clinic).map(patient -> patients.lock(patient.getId()));
        PatientDetails details = found.over(registered.map(Patient::getDetails), typedBirthDate);
        if (registered.isEmpty()) {
            return patients.register(details, Contact.NONE, clinic);
        }
        Patient patient = registered.get();
        if (details.equals(patient.getDetails())) {
            trail.record(Act.VIEWED_PATIENT, patient.getId(), "");
            return patient;
        }
        return patients.correct(patient.getId(), details, patient.getContact(), patient.getVersion());
    }
}
