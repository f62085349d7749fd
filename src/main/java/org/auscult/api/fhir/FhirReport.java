package org.auscult.api.fhir;

import ca.uhn.fhir.context.FhirContext;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.auscult.clinic.report.ReportContent;
import org.auscult.clinic.report.ReportSettings;
import org.auscult.clinic.term.Finding;
import org.auscult.sound.SoundKind;
import org.hl7.fhir.r4.model.Attachment;
import org.hl7.fhir.r4.model.Bundle;
import org.hl7.fhir.r4.model.DiagnosticReport;
import org.hl7.fhir.r4.model.DiagnosticReport.DiagnosticReportStatus;
import org.hl7.fhir.r4.model.Media;
import org.hl7.fhir.r4.model.Observation;
import org.hl7.fhir.r4.model.Reference;
import org.hl7.fhir.r4.model.Resource;

/** Only what the physician signed becomes an Observation: a model's suggestion is no clinical statement. */
public final class FhirReport {

    private static final FhirContext FHIR = FhirContext.forR4Cached();
    private static final String AUSCULTATION = "37931006";

    private final Bundle bundle = new Bundle().setType(Bundle.BundleType.COLLECTION);
    private final ReportContent report;
    private final boolean retracted;
    private final URI api;
    private final URI mrnSystem;
    private final DiagnosticReport summary = new DiagnosticReport();

    /**
     * Prepares one bundle.
     *
     * @param api the root of the API, under which the recordings can be heard
     */
    public FhirReport(ReportContent report, boolean retracted, URI api, ReportSettings settings) {
        this.report = report;
        this.retracted = retracted;
        this.api = api;
        this.mrnSystem = Objects.requireNonNullElse(settings.mrnSystem(), api.resolve("/record-number"));
    }

    public String json(byte[] pdf) {
        bundle.setIdentifier(FhirValues.identifier(report.id()))
                .setTimestampElement(FhirValues.instant(report.signedAt()));
        add(report.id(), summary);
        summarise(pdf);
        report.recordings().forEach(this::addRecording);
        Stream.concat(
                        FhirResources.presentation(report.presentation()),
                        Stream.ofNullable(report.plan()).map(FhirResources::plan))
                .forEach(observation -> addResult(
                        observation.getCode().getText(),
                        observation.setEffective(FhirValues.dateTime(report.examinedAt()))));
        return FHIR.newJsonParser().setPrettyPrint(true).encodeResourceToString(bundle);
    }

    private void summarise(byte[] pdf) {
        boolean lungsOnly = report.recordings().stream()
                .allMatch(recording -> recording.site().kind() == SoundKind.LUNG);
        summary.addIdentifier(FhirValues.identifier(report.examId()))
                .setStatus(status())
                .addCategory(FhirValues.hl7("v2-0074", "PHY"))
                .setCode(
                        lungsOnly
                                ? FhirValues.auscultationOf(SoundKind.LUNG)
                                : FhirValues.snomed(AUSCULTATION, "Auscultation report"))
                .setSubject(add(report.patientId(), FhirResources.patient(report.patient(), mrnSystem)))
                .addResultsInterpreter(add(report.signerId(), FhirResources.practitioner(report.signedBy())))
                .setEffective(FhirValues.dateTime(report.examinedAt()))
                .setIssuedElement(FhirValues.instant(report.signedAt()))
                .setConclusion(report.note())
                .addPresentedForm(
                        new Attachment().setContentType("application/pdf").setData(pdf));
        if (!report.clinic().isEmpty()) {
            summary.addPerformer(new Reference().setType("Organization").setDisplay(report.clinic()));
        }
        report.diagnoses()
                .forEach(diagnosis ->
                        summary.addConclusionCode(FhirValues.snomedOrText(diagnosis.snomed(), diagnosis.label())));
        if (!report.otherDiagnosis().isEmpty()) {
            summary.addConclusionCode(FhirValues.text(report.otherDiagnosis()));
        }
    }

    private DiagnosticReportStatus status() {
        if (retracted) {
            return DiagnosticReportStatus.ENTEREDINERROR;
        }
        return report.amendmentReason() == null ? DiagnosticReportStatus.FINAL : DiagnosticReportStatus.AMENDED;
    }

    private void addRecording(ReportContent.Entry recording) {
        Reference media = add(
                recording.id(),
                FhirResources.media(recording, api)
                        .setStatus(retracted ? Media.MediaStatus.ENTEREDINERROR : Media.MediaStatus.COMPLETED)
                        .setSubject(summary.getSubject()));
        summary.addMedia().setLink(media);
        for (Finding finding : recording.findings()) {
            addResult(
                    recording.id() + "/" + finding,
                    FhirResources.observation(recording, finding).addDerivedFrom(media));
        }
    }

    /** The name tells it from the report's other results, and gives it the same id in every export. */
    private void addResult(String name, Observation observation) {
        observation
                .setStatus(
                        retracted ? Observation.ObservationStatus.ENTEREDINERROR : Observation.ObservationStatus.FINAL)
                .setSubject(summary.getSubject())
                .addPerformer(summary.getResultsInterpreterFirstRep());
        summary.addResult(
                add(UUID.nameUUIDFromBytes((report.id() + "/" + name).getBytes(StandardCharsets.UTF_8)), observation));
    }

    private Reference add(UUID id, Resource resource) {
        bundle.addEntry().setFullUrl("urn:uuid:" + id).setResource(resource);
        return new Reference("urn:uuid:" + id);
    }
}
