package org.auscult.exchange.fhir;

import java.net.URI;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.auscult.access.account.Clinic;
import org.auscult.base.Text;
import org.auscult.clinic.patient.PatientDetails;
import org.auscult.clinic.report.ReportSettings;
import org.auscult.exchange.outbox.DeliveryException;
import org.hl7.fhir.instance.model.api.IIdType;
import org.hl7.fhir.r4.model.Bundle;
import org.hl7.fhir.r4.model.Identifier;
import org.hl7.fhir.r4.model.Patient;

/**
 * Finds patients on a record system by their record number.
 *
 * @param system of the clinic's record numbers; without one, any identifier counts unless its type says that it is something else
 */
record PatientFinder(FhirConnection connection, Optional<URI> system) {

    private static final int MOST_PAGES = 20;
    private static final int MOST_MERGES = 5;

    /** HL7's types of medical record numbers and patient identifiers. */
    private static final Set<String> RECORD_NUMBERS = Set.of("MR", "MRT", "PI", "PT");

    static PatientFinder of(Clinic clinic, FhirConnection connection) {
        return new PatientFinder(connection, ReportSettings.current().chosenMrnSystemOf(clinic));
    }

    /** A merged record stands for the one that replaced it, and an inactive one counts only if no other does. */
    List<HospitalPatient> find(String mrn) throws DeliveryException {
        Map<String, HospitalPatient> byId = new LinkedHashMap<>();
        for (Patient listed : search(mrn)) {
            // A server may ignore a parameter, and list everyone.
            Optional<Identifier> asked = numbersOf(listed)
                    .filter(number -> Text.key(number.getValue()).equals(Text.key(mrn)))
                    .findFirst();
            if (asked.isPresent()) {
                Patient current = survivorOf(listed);
                var found = HospitalPatient.of(current, mrn, currentNumber(current, asked.get()));
                byId.putIfAbsent(found.id(), found);
            }
        }
        boolean anyActive = byId.values().stream().anyMatch(HospitalPatient::active);
        return byId.values().stream()
                .filter(found -> found.active() || !anyActive)
                .toList();
    }

    /** The one patient who has both the record number and the birth date. */
    HospitalPatient identify(PatientDetails details) throws DeliveryException {
        List<HospitalPatient> numbered = find(details.mrn());
        List<HospitalPatient> same = numbered.stream()
                .filter(found -> found.isBornOn(details.birthDate()))
                .toList();
        if (same.size() == 1) {
            return same.getFirst();
        }
        if (numbered.isEmpty()) {
            throw DeliveryException.permanent(noMatch());
        }
        throw DeliveryException.permanent(
                same.isEmpty()
                        ? "The record system's patient with this record number has another birth date, or none."
                        : "The record system has several patients with this record number and birth date.");
    }

    String noMatch() {
        return "The record system has no patient with this record number"
                + system.map(uri -> " in the system " + uri).orElse("") + ".";
    }

    private List<Patient> search(String mrn) throws DeliveryException {
        var matches = Patient.IDENTIFIER.exactly();
        var number =
                system.map(uri -> matches.systemAndCode(uri.toString(), mrn)).orElse(matches.code(mrn));
        Bundle page = connection.call(fhir -> fhir.search()
                .forResource(Patient.class)
                .where(number)
                .returnBundle(Bundle.class)
                .execute());
        List<Patient> listed = new ArrayList<>();
        for (int pages = 1; ; pages++) {
            page.getEntry().stream()
                    .map(Bundle.BundleEntryComponent::getResource)
                    .filter(Patient.class::isInstance)
                    .map(Patient.class::cast)
                    .forEach(listed::add);
            if (page.getLink("next") == null) {
                return listed;
            }
            String next = Text.tidy(page.getLink("next").getUrl()).replace("|", "%7C");
            if (!connection.isOwn(next)) {
                throw DeliveryException.permanent(
                        "The record system's next page is on another host, which Auscult does not ask.");
            }
            if (pages == MOST_PAGES) {
                throw DeliveryException.permanent(
                        "The record system answers one record number with over " + MOST_PAGES + " pages.");
            }
            page = connection.call(fhir ->
                    fhir.loadPage().byUrl(next).andReturnBundle(Bundle.class).execute());
        }
    }

    private Stream<Identifier> numbersOf(Patient patient) {
        return patient.getIdentifier().stream()
                .filter(number -> number.getValue() != null)
                .filter(number -> system.isPresent()
                        ? system.get().toString().equals(number.getSystem())
                        : number.getType().getCoding().stream()
                                .filter(type -> Text.tidy(type.getSystem()).endsWith("0203"))
                                .allMatch(type -> RECORD_NUMBERS.contains(Text.tidy(type.getCode()))));
    }

    private Patient survivorOf(Patient listed) throws DeliveryException {
        Patient patient = listed;
        for (int merges = 0; merges <= MOST_MERGES; merges++) {
            Optional<IIdType> replacement = patient.getLink().stream()
                    .filter(link -> link.getType() == Patient.LinkType.REPLACEDBY)
                    .map(link -> link.getOther().getReferenceElement())
                    .findFirst();
            if (replacement.isEmpty()) {
                return patient;
            }
            IIdType id = replacement.get();
            if (!"Patient".equals(id.getResourceType()) || (id.hasBaseUrl() && !connection.isOwn(id.getBaseUrl()))) {
                break;
            }
            patient = connection.call(fhir ->
                    fhir.read().resource(Patient.class).withId(id.getIdPart()).execute());
        }
        throw DeliveryException.permanent(
                "This patient's record was merged into one that the record system does not hold.");
    }

    private String currentNumber(Patient patient, Identifier asked) {
        List<String> current = numbersOf(patient)
                .filter(number -> Objects.equals(number.getSystem(), asked.getSystem())
                        && number.getUse() != Identifier.IdentifierUse.OLD)
                .map(Identifier::getValue)
                .toList();
        return current.isEmpty() || current.contains(asked.getValue()) ? asked.getValue() : current.getFirst();
    }
}
