package org.auscult.api.fhir;

import java.net.URI;
import org.auscult.base.Slugs;
import org.auscult.clinic.patient.PatientDetails;
import org.auscult.clinic.report.ReportContent;
import org.auscult.clinic.term.Finding;
import org.auscult.clinic.term.Terms;
import org.auscult.sound.SoundKind;
import org.hl7.fhir.r4.model.Attachment;
import org.hl7.fhir.r4.model.DateType;
import org.hl7.fhir.r4.model.Enumerations.AdministrativeGender;
import org.hl7.fhir.r4.model.HumanName;
import org.hl7.fhir.r4.model.Identifier;
import org.hl7.fhir.r4.model.Media;
import org.hl7.fhir.r4.model.Observation;
import org.hl7.fhir.r4.model.Patient;
import org.hl7.fhir.r4.model.Practitioner;

final class FhirResources {

    private FhirResources() {}

    static Patient patient(PatientDetails details) {
        return new Patient()
                .addIdentifier(new Identifier()
                        .setType(FhirValues.hl7("v2-0203", "MR"))
                        .setValue(details.mrn()))
                .addName(new HumanName().setFamily(details.familyName()).addGiven(details.givenName()))
                .setGender(AdministrativeGender.fromCode(Slugs.of(details.sex())))
                .setBirthDateElement(new DateType(details.birthDate().toString()));
    }

    static Practitioner practitioner(String name) {
        return new Practitioner().addName(new HumanName().setText(name));
    }

    static Media media(ReportContent.Entry recording, URI api) {
        return new Media()
                .setStatus(Media.MediaStatus.COMPLETED)
                .setType(FhirValues.hl7("media-type", "audio"))
                .setCreated(FhirValues.dateTime(recording.recordedAt()))
                .setBodySite(FhirValues.text(Terms.site(recording.site())))
                .setDuration(Math.round(recording.seconds() * 1000) / 1000.0)
                .setContent(new Attachment()
                        .setContentType("audio/wav")
                        .setUrl(api.resolve("sounds/" + recording.id() + "/audio")
                                .toString()));
    }

    static Observation observation(ReportContent.Entry recording, Finding finding) {
        SoundKind kind = recording.site().kind();
        var observation = new Observation()
                .setStatus(Observation.ObservationStatus.FINAL)
                .addCategory(FhirValues.hl7("observation-category", "exam"))
                .setCode(FhirValues.auscultationOf(kind))
                .setEffective(FhirValues.dateTime(recording.recordedAt()))
                .setBodySite(FhirValues.text(Terms.site(recording.site())));
        if (finding == Finding.UNINTERPRETABLE) {
            return observation.setDataAbsentReason(
                    FhirValues.hl7("data-absent-reason", "unknown").setText(finding.label()));
        }
        return observation
                .setValue(finding.snomed(kind)
                        .map(code -> FhirValues.snomed(code, finding.label()))
                        .orElseGet(() -> FhirValues.text(finding.label())))
                .addInterpretation(FhirValues.hl7("v3-ObservationInterpretation", finding.isAbnormal() ? "A" : "N"));
    }
}
