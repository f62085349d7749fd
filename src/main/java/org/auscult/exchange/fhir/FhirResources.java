package org.auscult.exchange.fhir;

import java.math.BigDecimal;
import java.net.URI;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.auscult.base.Slugs;
import org.auscult.clinic.exam.Alert;
import org.auscult.clinic.exam.DangerSign;
import org.auscult.clinic.exam.Presentation;
import org.auscult.clinic.exam.VitalSigns;
import org.auscult.clinic.patient.PatientDetails;
import org.auscult.clinic.report.ReportContent;
import org.auscult.clinic.term.CarePlan;
import org.auscult.label.Finding;
import org.auscult.label.FindingDetail;
import org.auscult.label.Terms;
import org.auscult.sound.SoundKind;
import org.hl7.fhir.r4.model.Annotation;
import org.hl7.fhir.r4.model.Attachment;
import org.hl7.fhir.r4.model.BooleanType;
import org.hl7.fhir.r4.model.CodeableConcept;
import org.hl7.fhir.r4.model.DateType;
import org.hl7.fhir.r4.model.Enumerations.AdministrativeGender;
import org.hl7.fhir.r4.model.HumanName;
import org.hl7.fhir.r4.model.Identifier;
import org.hl7.fhir.r4.model.Media;
import org.hl7.fhir.r4.model.Observation;
import org.hl7.fhir.r4.model.Patient;
import org.hl7.fhir.r4.model.Practitioner;
import org.hl7.fhir.r4.model.Quantity;
import org.hl7.fhir.r4.model.StringType;
import org.jspecify.annotations.Nullable;

final class FhirResources {

    private static final String CHIEF_COMPLAINT = "10154-3";

    private FhirResources() {}

    static Patient patient(PatientDetails details, URI mrnSystem) {
        return new Patient()
                .addIdentifier(new Identifier()
                        .setType(FhirValues.hl7("v2-0203", "MR"))
                        .setSystem(mrnSystem.toString())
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
                .setNote(tagOf(recording))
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
                .setNote(tagOf(recording))
                .addCategory(FhirValues.hl7("observation-category", "exam"))
                .setCode(FhirValues.auscultationOf(kind))
                .setEffective(FhirValues.dateTime(recording.recordedAt()))
                .setBodySite(FhirValues.text(Terms.site(recording.site())));
        if (finding == Finding.UNINTERPRETABLE) {
            return observation.setDataAbsentReason(
                    FhirValues.hl7("data-absent-reason", "unknown").setText(finding.label()));
        }
        for (FindingDetail detail : FindingDetail.of(finding, recording.details())) {
            observation
                    .addComponent()
                    .setCode(FhirValues.text(Terms.name(detail.aspect())))
                    .setValue(FhirValues.text(detail.label()));
        }
        return observation
                .setValue(FhirValues.snomedOrText(finding.snomed(kind), finding.label()))
                .addInterpretation(FhirValues.hl7("v3-ObservationInterpretation", finding.isAbnormal() ? "A" : "N"));
    }

    static Stream<Observation> presentation(Presentation presentation, List<Alert> alerts) {
        return Stream.of(
                        Stream.of(presentation.complaintWithDuration())
                                .filter(complaint -> !complaint.isEmpty())
                                .map(complaint ->
                                        narrative(FhirValues.loinc("Chief complaint", CHIEF_COMPLAINT), complaint)),
                        presentation.vitalSigns().readings().stream()
                                .map(reading -> interpreted(vitalSign(reading), reading.sign(), alerts)),
                        presentation.dangerSigns().stream().map(sign -> interpreted(dangerSign(sign), sign, alerts)))
                .flatMap(observations -> observations);
    }

    private static Observation dangerSign(DangerSign sign) {
        return new Observation()
                .addCategory(FhirValues.hl7("observation-category", "exam"))
                .setCode(FhirValues.text(sign.label()))
                .setValue(new BooleanType(true));
    }

    private static Observation interpreted(Observation observation, Enum<?> sign, List<Alert> alerts) {
        alerts.stream()
                .filter(alert -> alert.sign().equals(Slugs.of(sign)))
                .forEach(alert -> observation.addInterpretation(
                        FhirValues.hl7("v3-ObservationInterpretation", alert.isDangerous() ? "AA" : "A")));
        return observation;
    }

    static boolean isPresentation(Observation observation) {
        return observation.hasValueQuantity()
                || observation.hasValueBooleanType()
                || observation.getCode().hasCoding(FhirValues.LOINC, CHIEF_COMPLAINT);
    }

    static Observation plan(CarePlan plan, @Nullable LocalDate reviewOn) {
        return narrative(FhirValues.loinc("Plan", "18776-5"), plan.text(reviewOn));
    }

    private static Observation narrative(CodeableConcept code, String text) {
        return new Observation().setCode(code).setValue(new StringType(text));
    }

    /** With the codes and units of FHIR's profiles of vital signs. */
    private static Observation vitalSign(VitalSigns.Reading reading) {
        return switch (reading.sign()) {
            case OXYGEN_SATURATION -> vitalSign(reading, "%", "2708-6", "59408-5");
            case RESPIRATORY_RATE -> vitalSign(reading, "/min", "9279-1");
            case HEART_RATE -> vitalSign(reading, "/min", "8867-4");
            case TEMPERATURE -> vitalSign(reading, "Cel", "8310-5");
            case WEIGHT -> vitalSign(reading, "kg", "29463-7");
        };
    }

    private static Observation vitalSign(VitalSigns.Reading reading, String ucum, String... loinc) {
        return new Observation()
                .addCategory(FhirValues.hl7("observation-category", "vital-signs"))
                .setCode(FhirValues.loinc(reading.sign().label(), loinc))
                .setValue(new Quantity()
                        .setValue(new BigDecimal(BigDecimal.valueOf(reading.value())
                                .stripTrailingZeros()
                                .toPlainString()))
                        .setUnit(reading.sign().unit())
                        .setSystem("http://unitsofmeasure.org")
                        .setCode(ucum));
    }

    private static List<Annotation> tagOf(ReportContent.Entry recording) {
        return recording.tag().isEmpty() ? List.of() : List.of(new Annotation().setText(recording.tag()));
    }
}
