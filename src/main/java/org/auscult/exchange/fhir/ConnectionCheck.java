package org.auscult.exchange.fhir;

import java.util.List;
import org.auscult.base.Text;
import org.auscult.exchange.outbox.DeliveryException;
import org.hl7.fhir.r4.model.CapabilityStatement;
import org.hl7.fhir.r4.model.CapabilityStatement.CapabilityStatementRestComponent;
import org.hl7.fhir.r4.model.CapabilityStatement.SystemRestfulInteraction;

/** Finds what would keep patients from coming in or reports from going out. It writes nothing. */
final class ConnectionCheck {

    private ConnectionCheck() {}

    static void run(PatientFinder finder) throws DeliveryException {
        CapabilityStatement statement = finder.connection()
                .call(fhir ->
                        fhir.capabilities().ofType(CapabilityStatement.class).execute());
        String version = statement.getFhirVersionElement().getValueAsString();
        if (!Text.tidy(version).startsWith("4.0")) {
            throw DeliveryException.permanent(
                    "The record system speaks FHIR " + Text.quoted(version) + ", and Auscult needs R4.");
        }

        finder.find("auscult-connection-test");

        CapabilityStatementRestComponent rest = statement.getRestFirstRep();
        if (rest.getInteraction().stream()
                .noneMatch(offered -> offered.getCode() == SystemRestfulInteraction.TRANSACTION)) {
            throw DeliveryException.permanent(
                    "Patients can be fetched, but the record system does not say that it takes transactions.");
        }
        for (String type : List.of("DiagnosticReport", "Observation", "DocumentReference")) {
            if (rest.getResource().stream()
                    .noneMatch(offered -> type.equals(offered.getType()) && offered.getConditionalUpdate())) {
                throw DeliveryException.permanent(
                        "Patients can be fetched, but the record system does not say that it takes conditional updates of "
                                + type + ".");
            }
        }
    }
}
