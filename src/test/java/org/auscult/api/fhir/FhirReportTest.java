package org.auscult.api.fhir;

import static org.assertj.core.api.Assertions.assertThat;

import ca.uhn.fhir.context.FhirContext;
import ca.uhn.fhir.context.support.DefaultProfileValidationSupport;
import ca.uhn.fhir.validation.FhirValidator;
import ca.uhn.fhir.validation.ResultSeverityEnum;
import ca.uhn.fhir.validation.SingleValidationMessage;
import java.net.URI;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.auscult.clinic.Examples;
import org.hl7.fhir.common.hapi.validation.support.CommonCodeSystemsTerminologyService;
import org.hl7.fhir.common.hapi.validation.support.InMemoryTerminologyServerValidationSupport;
import org.hl7.fhir.common.hapi.validation.support.ValidationSupportChain;
import org.hl7.fhir.common.hapi.validation.validator.FhirInstanceValidator;
import org.hl7.fhir.r4.model.Bundle;
import org.hl7.fhir.r4.model.DiagnosticReport;
import org.hl7.fhir.r4.model.Observation;
import org.junit.jupiter.api.Test;

class FhirReportTest {

    private static final FhirContext FHIR = FhirContext.forR4Cached();

    private final String json = FhirReport.json(
            Examples.report("Тестова", "A note"), new byte[] {1}, URI.create("https://clinic.test/api/v1/"));

    @Test
    void theValidatorAcceptsIt() {
        FhirValidator validator = FHIR.newValidator()
                .registerValidatorModule(new FhirInstanceValidator(new ValidationSupportChain(
                        new DefaultProfileValidationSupport(FHIR),
                        new InMemoryTerminologyServerValidationSupport(FHIR),
                        new CommonCodeSystemsTerminologyService(FHIR))));

        assertThat(errors(validator, json)).isEmpty();
        assertThat(errors(validator, json.replace("\"final\"", "\"finished\""))).isNotEmpty();
    }

    @Test
    void findingsAndDiagnosesAreCoded() {
        Bundle bundle = FHIR.newJsonParser().parseResource(Bundle.class, json);

        assertThat(bundle.getEntry())
                .extracting(entry -> entry.getResource().fhirType())
                .containsOnly("DiagnosticReport", "Patient", "Practitioner", "Media", "Observation");
        assertThat(all(bundle, Observation.class).filter(Observation::hasValue))
                .extracting(observation -> observation
                        .getValueCodeableConcept()
                        .getCodingFirstRep()
                        .getCode())
                .containsExactly("56018004", "48348007", "88610006");
        assertThat(all(bundle, DiagnosticReport.class))
                .extracting(report ->
                        report.getConclusionCodeFirstRep().getCodingFirstRep().getCode())
                .containsExactly("195967001");
    }

    private static List<SingleValidationMessage> errors(FhirValidator validator, String json) {
        return validator.validateWithResult(json).getMessages().stream()
                .filter(message -> EnumSet.of(ResultSeverityEnum.ERROR, ResultSeverityEnum.FATAL)
                        .contains(message.getSeverity()))
                .toList();
    }

    private static <T> Stream<T> all(Bundle bundle, Class<T> type) {
        return bundle.getEntry().stream()
                .map(Bundle.BundleEntryComponent::getResource)
                .filter(type::isInstance)
                .map(type::cast);
    }
}
