package org.auscult.portal;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.access.Role;
import org.auscult.clinic.exam.Protocol;
import org.auscult.clinic.exam.VitalSign;
import org.auscult.clinic.patient.Sex;
import org.auscult.clinic.term.CarePlan;
import org.auscult.sound.ChestSite;
import org.auscult.sound.decode.Decoder;

/** The fixed lists and limits that pages offer. */
@Named
@ApplicationScoped
public class Choices {

    public List<ChestSite> getSites() {
        return Stream.of(ChestSite.values()).sorted(ChestSite.ANATOMICAL_ORDER).toList();
    }

    public List<Protocol> getProtocols() {
        return List.of(Protocol.values());
    }

    /** For a script, parted by spaces. */
    public String sitesOf(Protocol protocol) {
        return protocol.sites().stream().map(ChestSite::slug).collect(Collectors.joining(" "));
    }

    public int getSecondsPerSite() {
        return Protocol.SECONDS_PER_SITE;
    }

    public List<VitalSign> getVitalSigns() {
        return List.of(VitalSign.values());
    }

    public List<CarePlan> getPlans() {
        return List.of(CarePlan.values());
    }

    public List<Sex> getSexes() {
        return List.of(Sex.values());
    }

    public List<Role> getRoles() {
        return List.of(Role.values());
    }

    public long getMostBytes() {
        return Decoder.MAX_BYTES;
    }

    public int getMostSeconds() {
        return Decoder.MAX_SECONDS;
    }
}
