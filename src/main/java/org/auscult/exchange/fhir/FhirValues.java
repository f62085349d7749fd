package org.auscult.exchange.fhir;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.UUID;
import org.auscult.base.Times;
import org.auscult.sound.SoundKind;
import org.hl7.fhir.r4.model.CodeableConcept;
import org.hl7.fhir.r4.model.Coding;
import org.hl7.fhir.r4.model.DateTimeType;
import org.hl7.fhir.r4.model.Identifier;
import org.hl7.fhir.r4.model.InstantType;

final class FhirValues {

    static final String URI_SYSTEM = "urn:ietf:rfc:3986";
    static final String LOINC = "http://loinc.org";

    private static final String BREATH_SOUNDS_BY_AUSCULTATION = "80319-7";

    private FhirValues() {}

    static CodeableConcept auscultationOf(SoundKind kind) {
        return switch (kind) {
            case LUNG -> loinc("Breath sounds by auscultation", BREATH_SOUNDS_BY_AUSCULTATION);
            case HEART -> text("Heart sounds by auscultation");
            case COUGH -> text("Cough, breath or speech sounds");
        };
    }

    static CodeableConcept snomed(String code, String text) {
        return coded("http://snomed.info/sct", code).setText(text);
    }

    static CodeableConcept snomedOrText(Optional<String> code, String text) {
        return code.map(known -> snomed(known, text)).orElseGet(() -> text(text));
    }

    static CodeableConcept loinc(String text, String... codes) {
        CodeableConcept concept = text(text);
        for (String code : codes) {
            concept.addCoding().setSystem(LOINC).setCode(code);
        }
        return concept;
    }

    static CodeableConcept hl7(String codeSystem, String code) {
        return coded("http://terminology.hl7.org/CodeSystem/" + codeSystem, code);
    }

    static CodeableConcept text(String text) {
        return new CodeableConcept().setText(text);
    }

    static Identifier identifier(UUID id) {
        return new Identifier().setSystem(URI_SYSTEM).setValue("urn:uuid:" + id);
    }

    /** The start of a day stands for that day, at an unknown time. */
    static DateTimeType dateTime(Instant time) {
        if (time.equals(Times.startOf(Times.dayOf(time)))) {
            return new DateTimeType(Times.dayOf(time).toString());
        }
        return new DateTimeType(time.truncatedTo(ChronoUnit.SECONDS).toString());
    }

    static InstantType instant(Instant time) {
        return new InstantType(time.truncatedTo(ChronoUnit.SECONDS).toString());
    }

    private static CodeableConcept coded(String system, String code) {
        return new CodeableConcept(new Coding().setSystem(system).setCode(code));
    }
}
