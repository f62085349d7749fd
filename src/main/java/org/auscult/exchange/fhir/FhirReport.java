package org.auscult.exchange.fhir;

import ca.uhn.fhir.context.FhirContext;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.base.Slugs;
import org.auscult.clinic.report.ReportContent;
import org.auscult.clinic.report.ReportVersion;
import org.auscult.clinic.term.Diagnoses;
import org.auscult.label.Finding;
import org.auscult.sound.SoundKind;
import org.hl7.fhir.r4.model.Attachment;
import org.hl7.fhir.r4.model.Bundle;
import org.hl7.fhir.r4.model.CodeableConcept;
import org.hl7.fhir.r4.model.DiagnosticReport;
import org.hl7.fhir.r4.model.DiagnosticReport.DiagnosticReportStatus;
import org.hl7.fhir.r4.model.DocumentReference;
import org.hl7.fhir.r4.model.Enumerations.DocumentReferenceStatus;
import org.hl7.fhir.r4.model.Media;
import org.hl7.fhir.r4.model.Media.MediaStatus;
import org.hl7.fhir.r4.model.Observation;
import org.hl7.fhir.r4.model.Observation.ObservationStatus;
import org.hl7.fhir.r4.model.Reference;
import org.hl7.fhir.r4.model.Resource;

/**
 * Only what the physician signed becomes an Observation: a model's suggestion is no clinical statement.
 *
 * <p>A resource has one identifier in all versions of a report, and a bundle also holds what earlier versions said and this
 * one does not, as entered in error. So a receiver that updates by identifier needs only the newest bundle. Receivers keep
 * the identifiers, so the way in which they are made must never change.
 */
public final class FhirReport {

    private static final String AUSCULTATION = "37931006";

    private final Bundle bundle = new Bundle();
    private final DiagnosticReport summary = new DiagnosticReport();
    private final ReportVersion version;
    private final ReportContent report;

    private FhirReport(ReportVersion version, byte[] pdf) {
        this.version = version;
        this.report = version.content();
        add(report.examId(), summary);
        summarise(pdf);
    }

    /**
     * A bundle that stands alone, with the patient, the signer and the recordings.
     *
     * @param api the root of the API, under which the recordings can be heard
     */
    public static String json(ReportVersion version, byte[] pdf, URI api, URI mrnSystem) {
        return FhirContext.forR4Cached()
                .newJsonParser()
                .setPrettyPrint(true)
                .encodeResourceToString(new FhirReport(version, pdf).collection(api, mrnSystem));
    }

    /** Conditional updates for a record system's own patient. People and recordings are only named, since it keeps its own. */
    static Bundle transaction(ReportVersion version, byte[] pdf, String patientId) {
        return new FhirReport(version, pdf).transactionFor(patientId);
    }

    private Bundle collection(URI api, URI mrnSystem) {
        summary.setSubject(add(report.patientId(), FhirResources.patient(report.patient(), mrnSystem)))
                .addResultsInterpreter(add(
                        report.signerId(),
                        FhirResources.practitioner(report.signedBy())
                                .addIdentifier(FhirValues.identifier(report.signerId()))));
        addRecordings(api);
        addObservations();
        return bundle.setType(Bundle.BundleType.COLLECTION)
                .setIdentifier(FhirValues.identifier(report.id()))
                .setTimestampElement(FhirValues.instant(report.signedAt()));
    }

    private Bundle transactionFor(String patientId) {
        summary.setSubject(new Reference("Patient/" + patientId))
                .addResultsInterpreter(new Reference().setType("Practitioner").setDisplay(report.signedBy()));
        addObservations();
        addDocument();
        for (Bundle.BundleEntryComponent entry : bundle.getEntry()) {
            entry.getRequest()
                    .setMethod(Bundle.HTTPVerb.PUT)
                    .setUrl(entry.getResource().fhirType() + "?identifier=" + FhirValues.URI_SYSTEM + "|"
                            + entry.getFullUrl());
            if (entry.getResource() instanceof Observation observation) {
                observation.getDerivedFrom().clear();
            }
        }
        return bundle.setType(Bundle.BundleType.TRANSACTION);
    }

    private void addDocument() {
        UUID id = idOf("document");
        var document = new DocumentReference()
                .addIdentifier(FhirValues.identifier(id))
                .setStatus(version.stands() ? DocumentReferenceStatus.CURRENT : DocumentReferenceStatus.ENTEREDINERROR)
                .setDocStatus(DocumentReference.ReferredDocumentStatus.fromCode(status().toCode()))
                .setType(summary.getCode())
                .setSubject(summary.getSubject())
                .setAuthor(summary.getResultsInterpreter())
                .setDateElement(summary.getIssuedElement())
                .setDescription("Auscultation report, version " + report.number());
        document.addContent().setAttachment(summary.getPresentedFormFirstRep());
        document.getContext().addRelated(referenceTo(report.examId()));
        add(id, document);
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
                .setEffective(FhirValues.dateTime(report.examinedAt()))
                .setIssuedElement(FhirValues.instant(report.signedAt()))
                .setConclusion(conclusion())
                .addPresentedForm(
                        new Attachment().setContentType("application/pdf").setData(pdf));
        if (!report.clinic().isEmpty()) {
            summary.addPerformer(new Reference().setType("Organization").setDisplay(report.clinic()));
        }
        report.allDiagnoses().statements().stream()
                .filter(Diagnoses.Statement::isConfirmed)
                .forEach(made -> summary.addConclusionCode(
                        FhirValues.snomedOrText(Optional.ofNullable(made.snomed()), made.name())));
    }

    private DiagnosticReportStatus status() {
        if (!version.stands()) {
            return DiagnosticReportStatus.ENTEREDINERROR;
        }
        return report.amendmentReason() == null ? DiagnosticReportStatus.FINAL : DiagnosticReportStatus.AMENDED;
    }

    /** A conclusion code has no certainty, so a diagnosis that is not confirmed is only words, above the note. */
    private String conclusion() {
        return Stream.concat(
                        report.allDiagnoses().statements().stream()
                                .filter(stated -> !stated.isConfirmed())
                                .map(Diagnoses.Statement::text),
                        Stream.of(report.note()))
                .collect(Collectors.joining("\n"))
                .strip();
    }

    private void addRecordings(URI api) {
        Map<UUID, ReportContent.Entry> ever = new LinkedHashMap<>();
        Stream.concat(version.earlier().stream(), Stream.of(report))
                .flatMap(each -> each.recordings().stream())
                .forEach(recording -> ever.put(recording.id(), recording));
        ever.forEach((id, recording) -> {
            boolean kept = report.recordings().contains(recording);
            Media media = FhirResources.media(recording, api)
                    .addIdentifier(FhirValues.identifier(id))
                    .setStatus(kept && version.stands() ? MediaStatus.COMPLETED : MediaStatus.ENTEREDINERROR)
                    .setSubject(summary.getSubject());
            Reference link = add(id, media);
            if (kept) {
                summary.addMedia().setLink(link);
            }
        });
    }

    private void addObservations() {
        Map<UUID, Observation> earlier = new LinkedHashMap<>();
        version.earlier().forEach(each -> earlier.putAll(observationsOf(each)));
        observationsOf(report).forEach((id, observation) -> {
            Observation before = earlier.remove(id);
            ObservationStatus status = before == null || before.equalsDeep(observation)
                    ? ObservationStatus.FINAL
                    : ObservationStatus.AMENDED;
            observation.setStatus(version.stands() ? status : ObservationStatus.ENTEREDINERROR);
            // Anyone at the clinic may have noted the complaint and the vital signs.
            observation.setPerformer(
                    FhirResources.isPresentation(observation)
                            ? summary.getPerformer()
                            : summary.getResultsInterpreter());
            summary.addResult(add(id, observation));
        });
        earlier.forEach((id, dropped) -> add(id, dropped.setStatus(ObservationStatus.ENTEREDINERROR)));
    }

    /** A finding is told from the others by its recording and its name, and any other observation by its code. */
    private Map<UUID, Observation> observationsOf(ReportContent content) {
        Map<String, Observation> byName = new LinkedHashMap<>();
        for (ReportContent.Entry recording : content.recordings()) {
            for (Finding finding : recording.findings()) {
                byName.put(
                        recording.id() + "/" + Slugs.of(finding),
                        FhirResources.observation(recording, finding).addDerivedFrom(referenceTo(recording.id())));
            }
        }
        Stream.concat(
                        FhirResources.presentation(content.presentation(), content.alerts()),
                        Stream.ofNullable(content.plan()).map(plan -> FhirResources.plan(plan, content.reviewOn())))
                .forEach(observation -> byName.put(
                        nameOf(observation.getCode()),
                        observation.setEffective(FhirValues.dateTime(content.examinedAt()))));
        Map<UUID, Observation> byId = new LinkedHashMap<>();
        byName.forEach((name, observation) -> {
            UUID id = idOf(name);
            byId.put(id, observation.addIdentifier(FhirValues.identifier(id)).setSubject(summary.getSubject()));
        });
        return byId;
    }

    private UUID idOf(String name) {
        return UUID.nameUUIDFromBytes((report.examId() + "/" + name).getBytes(StandardCharsets.UTF_8));
    }

    /** A danger sign has only words, which therefore must not change. */
    private static String nameOf(CodeableConcept code) {
        return code.hasCoding() ? code.getCodingFirstRep().getCode() : code.getText();
    }

    private Reference add(UUID id, Resource resource) {
        bundle.addEntry().setFullUrl("urn:uuid:" + id).setResource(resource);
        return referenceTo(id);
    }

    private static Reference referenceTo(UUID id) {
        return new Reference("urn:uuid:" + id);
    }
}
