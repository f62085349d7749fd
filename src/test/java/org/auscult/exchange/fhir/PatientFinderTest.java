package org.auscult.exchange.fhir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.auscult.clinic.patient.PatientDetails;
import org.auscult.clinic.patient.Sex;
import org.hl7.fhir.r4.model.HumanName.NameUse;
import org.hl7.fhir.r4.model.Identifier;
import org.hl7.fhir.r4.model.Patient;
import org.hl7.fhir.r4.model.Reference;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class PatientFinderTest {

    private static final LocalDate BORN = LocalDate.of(1960, 3, 4);

    @AutoClose
    private final HospitalServer hospital = new HospitalServer();

    @AutoClose
    private final FhirConnection connection = new FhirConnection(
            FhirServer.from(Map.of("AUSCULT_FHIR_URL", hospital.address() + "/")),
            Duration.ofMinutes(1),
            Clock.systemUTC());

    private final PatientFinder finder = new PatientFinder(connection, Optional.empty());

    @Test
    void findsANumberInAnySystemUnlessItIsSomethingElseOrASystemIsSet() throws Exception {
        hospital.add("A,1|$&b=ü", "Right", "1960-03-04");
        hospital.add("A", "Other", "1960-03-04");
        hospital.add("7", "Driver", "1960-03-04")
                .getIdentifierFirstRep()
                .setSystem("urn:oid:9")
                .setType(FhirValues.hl7("v2-0203", "DL"));
        hospital.add("7", "Plain", "1960-03-04").getIdentifierFirstRep().setSystem(null);

        assertThat(finder.find("A,1|$&b=ü")).map(HospitalPatient::name).containsExactly("Right, Test");
        assertThat(finder.find("7")).map(HospitalPatient::familyName).containsExactly("Plain");
        assertThat(new PatientFinder(connection, Optional.of(URI.create("urn:oid:9"))).find("7"))
                .map(HospitalPatient::familyName)
                .containsExactly("Driver");
        assertThat(finder.find("8")).isEmpty();
    }

    @Test
    void readsEveryPageAndDeliversOnlyToTheOneWithTheBirthDate() throws Exception {
        Stream.of("1950-01-01", "1950-01-01", "1960-04", "1970", "1960-03-04")
                .forEach(born -> hospital.add("1", "Same", born));

        assertThat(finder.find("1")).hasSize(5);
        assertThatThrownBy(() -> HospitalPatient.only(finder.find("1"), null)).hasMessageContaining("5 patients");
        assertThat(finder.identify(details("Same", BORN)).id()).isEqualTo("p4");
        assertThatThrownBy(() -> finder.identify(details("Same", BORN.plusDays(1))))
                .hasMessageContaining("another birth date");
        assertThatThrownBy(() -> finder.identify(details("Same", LocalDate.of(1950, 1, 1))))
                .hasMessageContaining("several patients");
    }

    @Test
    void asksNoOtherHostForTheNextPage() {
        hospital.faults.add(
                HospitalServer.answer(200, """
        {"resourceType": "Bundle", "type": "searchset", "link": [{"relation": "next", "url": "%s"}]}""".formatted(hospital.address().replace("127.0.0.1", "localhost"))));

        assertThatThrownBy(() -> finder.find("1")).hasMessageContaining("another host");
        assertThat(hospital.authorizations).hasSize(1);
    }

    @Test
    void aMergedRecordLeadsToItsSurvivorAndAnInactiveOneIsNotAdopted() throws Exception {
        Patient survivor = hospital.add("2", "Survivor", "1960-03-04")
                .addIdentifier(new Identifier()
                        .setSystem(HospitalServer.MRN_SYSTEM)
                        .setValue("1")
                        .setUse(Identifier.IdentifierUse.OLD));
        replace(hospital.add("1", "Merged", "1960-03-04").setActive(false), survivor);
        hospital.add("1", "Inactive", "1960-03-04").setActive(false);
        hospital.add("3", "Inactive", "1960-03-04").setActive(false);
        Patient circular = hospital.add("4", "Circular", "1960-03-04");
        replace(circular, circular);

        assertThat(finder.find("1"))
                .map(found -> found.mrn() + found.familyName() + found.isMerged())
                .containsExactly("2Survivortrue");
        assertThatThrownBy(() -> finder.find("3").getFirst().over(Optional.empty(), null))
                .hasMessageContaining("inactive");
        assertThatThrownBy(() -> finder.find("4")).hasMessageContaining("merged");
    }

    @Test
    void takesTheNameThatThePatientHasToday() {
        var patient = new Patient();
        assertThat(HospitalPatient.of(patient, "1", "1").name()).isEmpty();
        patient.addName().setUse(NameUse.MAIDEN).setText("Maiden");
        assertThat(HospitalPatient.of(patient, "1", "1").name()).isEqualTo("Maiden");
        patient.addName().setUse(NameUse.NICKNAME).addGiven("Nick");
        assertThat(HospitalPatient.of(patient, "1", "1").name()).isEqualTo("Nick");
        patient.addName()
                .setUse(NameUse.OFFICIAL)
                .setFamily("Ended")
                .getPeriod()
                .getEndElement()
                .setValueAsString("2001");
        patient.addName()
                .setUse(NameUse.OFFICIAL)
                .setFamily("Official")
                .addGiven("One")
                .addGiven("Two");
        assertThat(HospitalPatient.of(patient, "1", "1").name()).isEqualTo("Official, One Two");
    }

    @Test
    void aPartialBirthDateIsCompletedAndNeverGuessed() throws Exception {
        hospital.add("1", "Partial", "1960-03");
        HospitalPatient found = finder.find("1").getFirst();

        assertThatThrownBy(() -> found.over(Optional.empty(), null)).hasMessageContaining("only 1960-03");
        assertThatThrownBy(() -> found.over(Optional.empty(), BORN.plusMonths(1)))
                .hasMessageContaining("within 1960-03");
        assertThat(found.over(Optional.empty(), BORN).birthDate()).isEqualTo(BORN);
        assertThat(found.over(Optional.of(details("Partial", BORN)), null)).isEqualTo(details("Partial", BORN));
    }

    @Test
    void anUpdateNeverMakesOnePersonIntoAnother() throws Exception {
        hospital.add("1", "Married", "1960-03-04");
        HospitalPatient found = finder.find("1").getFirst();

        assertThat(List.of(details("Maiden", BORN), details("Married", BORN.plusDays(1))))
                .map(own -> found.over(Optional.of(own), null))
                .containsOnly(details("Married", BORN));
        assertThatThrownBy(() -> found.over(Optional.of(details("Stranger", BORN.plusDays(1))), null))
                .hasMessageContaining("another name and birth date");
    }

    @Test
    void theCheckNamesWhatIsWrong() throws Exception {
        ConnectionCheck.run(finder);

        hospital.faults.add(
                HospitalServer.answer(200, "{\"resourceType\": \"CapabilityStatement\", \"fhirVersion\": \"3.0.1\"}"));
        assertThatThrownBy(() -> ConnectionCheck.run(finder)).hasMessageContaining("needs R4");
        hospital.faults.add(
                HospitalServer.answer(200, "{\"resourceType\": \"CapabilityStatement\", \"fhirVersion\": \"4.0.1\"}"));
        assertThatThrownBy(() -> ConnectionCheck.run(finder)).hasMessageContaining("transactions");
    }

    private static void replace(Patient merged, Patient by) {
        merged.addLink().setType(Patient.LinkType.REPLACEDBY).setOther(new Reference("Patient/" + by.getIdPart()));
    }

    private static PatientDetails details(String familyName, LocalDate born) {
        return new PatientDetails("1", familyName, "Test", born, Sex.FEMALE);
    }
}
