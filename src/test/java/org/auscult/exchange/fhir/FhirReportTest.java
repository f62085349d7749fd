package org.auscult.exchange.fhir;

import static org.assertj.core.api.Assertions.assertThat;

import ca.uhn.fhir.context.FhirContext;
import ca.uhn.fhir.validation.FhirValidator;
import ca.uhn.fhir.validation.ResultSeverityEnum;
import ca.uhn.fhir.validation.SingleValidationMessage;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.auscult.clinic.Examples;
import org.auscult.clinic.analysis.RecordingAnalysis;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.exam.Presentation;
import org.auscult.clinic.exam.VitalSigns;
import org.auscult.clinic.report.ReportContent;
import org.auscult.clinic.report.ReportVersion;
import org.auscult.clinic.review.Assessment;
import org.auscult.label.Finding;
import org.auscult.sound.ChestSite;
import org.hl7.fhir.r4.model.Bundle;
import org.hl7.fhir.r4.model.CodeableConcept;
import org.hl7.fhir.r4.model.DiagnosticReport;
import org.hl7.fhir.r4.model.Media;
import org.hl7.fhir.r4.model.Observation;
import org.junit.jupiter.api.Test;

class FhirReportTest {

    private static final FhirContext FHIR = FhirContext.forR4Cached();

    private static final URI API = URI.create("https://clinic.test/api/v1/");

    private static final URI MRN_SYSTEM = URI.create("urn:oid:1.2.3.4.5");

    private final String json = json(Examples.report("Тестова", "A note"), true);
    private final String referral = json(Examples.referral(), true);
    private final String retracted = json(Examples.referral(), false);

    private final Exam exam = Examples.exam("Tester");
    private final RecordingAnalysis left = Examples.analysed(exam, ChestSite.POSTERIOR_LEFT, Examples.abstention());
    private final RecordingAnalysis right = Examples.analysed(exam, ChestSite.POSTERIOR_RIGHT, Examples.abstention());
    private final List<ReportContent> versions = List.of(
            signed(1, 89.0, Map.of(left, Set.of(Finding.CRACKLE, Finding.WHEEZE), right, Set.of(Finding.STRIDOR))),
            signed(2, 98.0, Map.of(left, Set.of(Finding.WHEEZE))),
            signed(3, null, Map.of(left, Set.of(Finding.NORMAL))));

    @Test
    void theValidatorAcceptsIt() {
        FhirValidator validator = HospitalServer.Validator.INSTANCE;

        assertThat(List.of(json, referral, retracted, jsonOfVersion(3)))
                .flatMap(bundle -> errors(validator, bundle))
                .isEmpty();
        assertThat(List.of(true, false))
                .map(stands -> FhirReport.transaction(
                        new ReportVersion(Examples.referral(), List.of(), stands), new byte[] {1}, "p1"))
                .flatMap(bundle -> errors(validator, FHIR.newJsonParser().encodeResourceToString(bundle)))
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
    void aReportHasACategoryACodeAndOnlyConfirmedDiagnosesAsCodes() {
        DiagnosticReport report =
                all(parse(referral), DiagnosticReport.class).findFirst().orElseThrow();

        assertThat(report.getCategoryFirstRep().getCodingFirstRep().getCode()).isEqualTo("PHY");
        assertThat(report.getCode().getCodingFirstRep().getCode()).isEqualTo("37931006");
        assertThat(report.getConclusionCode())
                .extracting(CodeableConcept::getText)
                .containsExactly("Pneumonia", "Viral wheeze");
        assertThat(report.getConclusion()).isEqualTo("Pertussis (suspected)\nSeptal defect (suspected)");
        assertThat(referral)
                .doesNotContain("27836007")
                .contains("Cough and fever (3 days)", "\"Refer\"", "grade 3/6", "after 2/3 puffs", "Test Clinic");
    }

    @Test
    void theSignerIsNamedForTheFindingsAndThePlanButNotForWhatANurseMayHaveNoted() {
        Bundle bundle = parse(referral);
        String signer = all(bundle, DiagnosticReport.class)
                .findFirst()
                .orElseThrow()
                .getResultsInterpreterFirstRep()
                .getReference();

        assertThat(all(bundle, Observation.class)
                        .filter(each ->
                                signer.equals(each.getPerformerFirstRep().getReference())))
                .extracting(each -> each.getCode().getText())
                .containsOnly("Breath sounds by auscultation", "Heart sounds by auscultation", "Plan");
    }

    @Test
    void aReceiverThatUpdatesByIdentifierKeepsNothingThatWasWithdrawn() {
        assertThat(heldAfter(1, 2))
                .containsExactlyInAnyOrder(
                        "Wheeze final", "Crackles entered-in-error", "Stridor entered-in-error", "98 amended");
        assertThat(heldAfter(1, 3))
                .containsExactlyInAnyOrderElementsOf(heldAfter(1, 2, 3))
                .hasSize(5)
                .filteredOn(held -> !held.endsWith("entered-in-error"))
                .containsExactly("Normal final");
    }

    @Test
    void anAmendedReportListsOnlyWhatItStillSays() {
        Bundle bundle = parse(jsonOfVersion(2));

        assertThat(all(bundle, Media.class))
                .extracting(media ->
                        media.getBodySite().getText() + " " + media.getStatus().toCode())
                .containsExactlyInAnyOrder("Left posterior completed", "Right posterior entered-in-error");
        assertThat(all(bundle, DiagnosticReport.class)).singleElement().satisfies(report -> {
            assertThat(report.getResult()).hasSize(2);
            assertThat(report.getMedia()).hasSize(1);
        });
    }

    @Test
    void theWayInWhichIdentifiersAreMadeNeverChanges() {
        assertThat(jsonOfVersion(1))
                .contains(Stream.of("/2708-6", "/" + left.getRecording().getId() + "/wheeze")
                        .map(name -> (exam.getId() + name).getBytes(StandardCharsets.UTF_8))
                        .map(name -> "\"value\": \"urn:uuid:" + UUID.nameUUIDFromBytes(name))
                        .toList());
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

    private ReportContent signed(int number, Double saturation, Map<RecordingAnalysis, Set<Finding>> heard) {
        exam.describe(
                Presentation.of("", "", new VitalSigns(saturation, null, null, null, null)),
                exam.getRecordedOn(),
                exam.getVersion(),
                Examples.STAMP.at());
        Map<UUID, Set<Finding>> findings = new HashMap<>();
        heard.forEach((analysis, chosen) -> findings.put(analysis.getRecording().getId(), chosen));
        return ReportContent.of(
                exam, number, List.copyOf(heard.keySet()), Assessment.of(findings, null, null), Examples.STAMP, "");
    }

    /** The value and status of each observation. */
    private Collection<String> heldAfter(int... received) {
        Map<String, String> held = new HashMap<>();
        for (int number : received) {
            all(parse(jsonOfVersion(number)), Observation.class).forEach(each -> {
                Object value = each.hasValueQuantity()
                        ? each.getValueQuantity().getValue()
                        : each.getValueCodeableConcept().getText();
                held.put(
                        each.getIdentifierFirstRep().getValue(),
                        value + " " + each.getStatus().toCode());
            });
        }
        return held.values();
    }

    private String jsonOfVersion(int number) {
        return json(new ReportVersion(versions.get(number - 1), versions.subList(0, number - 1), true));
    }

    private static String json(ReportContent report, boolean stands) {
        return json(new ReportVersion(report, List.of(), stands));
    }

    private static String json(ReportVersion version) {
        return FhirReport.json(version, new byte[] {1}, API, MRN_SYSTEM);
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
