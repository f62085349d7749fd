package org.auscult.api.fhir;

import ca.uhn.fhir.context.FhirContext;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import org.auscult.clinic.report.ReportContent;
import org.auscult.clinic.term.Finding;
import org.auscult.sound.SoundKind;
import org.hl7.fhir.r4.model.Attachment;
import org.hl7.fhir.r4.model.Bundle;
import org.hl7.fhir.r4.model.DiagnosticReport;
import org.hl7.fhir.r4.model.DiagnosticReport.DiagnosticReportStatus;
import org.hl7.fhir.r4.model.Reference;
import org.hl7.fhir.r4.model.Resource;

/** Only the physician's findings become Observations: a model's suggestion is no clinical statement. */
public final class FhirReport {

    private static final FhirContext FHIR = FhirContext.forR4Cached();

    private final Bundle bundle = new Bundle().setType(Bundle.BundleType.COLLECTION);

    private FhirReport() {}

    /**
     * Writes the bundle.
     *
     * @param api the root of the API, under which the recordings can be heard
     */
    public static String json(ReportContent report, byte[] pdf, URI api) {
        return FHIR.newJsonParser()
                .setPrettyPrint(true)
                .encodeResourceToString(new FhirReport().bundle(report, pdf, api));
    }

    private Bundle bundle(ReportContent report, byte[] pdf, URI api) {
        bundle.setIdentifier(FhirValues.identifier(report.id()))
                .setTimestampElement(FhirValues.instant(report.signedAt()));
        DiagnosticReport summary = summary(report, pdf);
        add(report.id(), summary);
        Reference patient = add(report.patientId(), FhirResources.patient(report.patient()));
        Reference physician = add(report.signerId(), FhirResources.practitioner(report.signedBy()));
        summary.setSubject(patient).addResultsInterpreter(physician);
        for (ReportContent.Entry recording : report.recordings()) {
            Reference media =
                    add(recording.id(), FhirResources.media(recording, api).setSubject(patient));
            summary.addMedia().setLink(media);
            for (Finding finding : recording.findings()) {
                UUID id = UUID.nameUUIDFromBytes(
                        (report.id() + "/" + recording.id() + "/" + finding).getBytes(StandardCharsets.UTF_8));
                summary.addResult(add(
                        id,
                        FhirResources.observation(recording, finding)
                                .setSubject(patient)
                                .addPerformer(physician)
                                .addDerivedFrom(media)));
            }
        }
        return bundle;
    }

    private static DiagnosticReport summary(ReportContent report, byte[] pdf) {
        boolean lungsOnly = report.recordings().stream()
                .allMatch(recording -> recording.site().kind() == SoundKind.LUNG);
        var summary = new DiagnosticReport()
                .addIdentifier(FhirValues.identifier(report.examId()))
                .setStatus(report.number() == 1 ? DiagnosticReportStatus.FINAL : DiagnosticReportStatus.AMENDED)
                .setCode(lungsOnly ? FhirValues.auscultationOf(SoundKind.LUNG) : FhirValues.text("Auscultation report"))
                .setEffective(FhirValues.dateTime(report.examinedAt()))
                .setIssuedElement(FhirValues.instant(report.signedAt()))
                .setConclusion(report.note())
                .addPresentedForm(
                        new Attachment().setContentType("application/pdf").setData(pdf));
        report.diagnoses()
                .forEach(diagnosis ->
                        summary.addConclusionCode(FhirValues.snomed(diagnosis.snomed(), diagnosis.label())));
        return summary;
    }

    private Reference add(UUID id, Resource resource) {
        bundle.addEntry().setFullUrl("urn:uuid:" + id).setResource(resource);
        return new Reference("urn:uuid:" + id);
    }
}
