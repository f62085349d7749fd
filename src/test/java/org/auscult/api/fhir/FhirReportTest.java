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
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.auscult.clinic.Examples;
import org.auscult.clinic.report.ReportContent;
import org.auscult.clinic.report.ReportSettings;
import org.hl7.fhir.common.hapi.validation.support.CommonCodeSystemsTerminologyService;
import org.hl7.fhir.common.hapi.validation.support.InMemoryTerminologyServerValidationSupport;
import org.hl7.fhir.common.hapi.validation.support.ValidationSupportChain;
import org.hl7.fhir.common.hapi.validation.validator.FhirInstanceValidator;
import org.hl7.fhir.r4.model.Bundle;
import org.hl7.fhir.r4.model.CodeableConcept;
import org.hl7.fhir.r4.model.DiagnosticReport;
import org.hl7.fhir.r4.model.Observation;
import org.hl7.fhir.r4.model.Patient;
import org.junit.jupiter.api.Test;

class FhirReportTest {

    private static final FhirContext FHIR = FhirContext.forR4Cached();

    private static final URI API = URI.create("https://clinic.test/api/v1/");

    private final String json = json(Examples.report("Тестова", "A note"), false, Map.of());
    private final String referral = json(Examples.referral(), false, Map.of("AUSCULT_MRN_SYSTEM", "urn:oid:1.2.3.4.5"));
    private final String retracted = json(Examples.referral(), true, Map.of());

    @Test
    void theValidatorAcceptsIt() {
        FhirValidator validator = FHIR.newValidator()
                .registerValidatorModule(new FhirInstanceValidator(new ValidationSupportChain(
                        new DefaultProfileValidationSupport(FHIR),
                        new InMemoryTerminologyServerValidationSupport(FHIR),
                        new CommonCodeSystemsTerminologyService(FHIR))));

        assertThat(List.of(json, referral, retracted))
                .flatMap(bundle -> errors(validator, bundle))
                .isEmpty();
        assertThat(errors(validator, json.replace("\"final\"", "\"finished\""))).isNotEmpty();
    }

    @Test
    void findingsAndDiagnosesAreCoded() {
        Bundle bundle = parse(json);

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

    @Test
    void vitalSignsHaveLoincCodesAndUcumUnitsOnTheDayOfTheExam() {
        assertThat(all(parse(referral), Observation.class).filter(Observation::hasValueQuantity))
                .extracting(sign -> String.join(
                        " ",
                        sign.getCode().getCodingFirstRep().getCode(),
                        sign.getValueQuantity().getValue().toString(),
                        sign.getValueQuantity().getCode(),
                        sign.getEffectiveDateTimeType().getValueAsString()))
                .containsExactly(
                        "2708-6 93 % 2026-03-03",
                        "9279-1 40 /min 2026-03-03",
                        "8867-4 130 /min 2026-03-03",
                        "8310-5 38.5 Cel 2026-03-03",
                        "29463-7 18.2 kg 2026-03-03");
    }

    @Test
    void aReportHasACategoryACodeAndEveryDiagnosis() {
        DiagnosticReport report =
                all(parse(referral), DiagnosticReport.class).findFirst().orElseThrow();

        assertThat(report.getCategoryFirstRep().getCodingFirstRep().getCode()).isEqualTo("PHY");
        assertThat(report.getCode().getCodingFirstRep().getCode()).isEqualTo("37931006");
        assertThat(report.getConclusionCode())
                .extracting(CodeableConcept::getText)
                .containsExactly("Pneumonia", "Viral wheeze", "Suspected septal defect");
        assertThat(referral)
                .contains("Cough and fever (3 days)", "\"Refer\"", "grade 3/6", "after 2/3 puffs", "Test Clinic");
    }

    @Test
    void theRecordNumberHasTheSetSystemOrThePortals() {
        assertThat(Stream.of(referral, json).flatMap(bundle -> all(parse(bundle), Patient.class)))
                .extracting(patient -> patient.getIdentifierFirstRep().getSystem())
                .containsExactly("urn:oid:1.2.3.4.5", "https://clinic.test/record-number");
    }

    @Test
    void everyStatementOfARetractedReportIsEnteredInError() {
        assertThat(Pattern.compile("\"status\": \"(.*)\"")
                        .matcher(retracted)
                        .results()
                        .map(status -> status.group(1)))
                .hasSize(13)
                .containsOnly("entered-in-error");
    }

    private static String json(ReportContent report, boolean retracted, Map<String, String> environment) {
        return new FhirReport(report, retracted, API, ReportSettings.from(environment)).json(new byte[] {1});
    }

    private static Bundle parse(String json) {
        return FHIR.newJsonParser().parseResource(Bundle.class, json);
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
