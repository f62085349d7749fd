package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.sql.SQLException;
import java.util.UUID;
import org.auscult.access.Role;
import org.auscult.clinic.Examples;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A nurse, a physician and a specialist. Each test has a clinic of its own, so that its counts are exact. */
abstract class InOwnClinic {

    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    final SharedPortal shared;
    final String clinic = "Health post " + UUID.randomUUID().toString().substring(0, 4);
    final Rows rows;
    final Specialist nurse;
    final Specialist physician;
    final Specialist specialist;

    InOwnClinic(SharedPortal shared) throws IOException, SQLException {
        this.shared = shared;
        rows = Rows.of(shared.portal());
        rows.execute("insert into clinic values (gen_random_uuid(), 0, '" + clinic + "', true, null, now())");
        nurse = Specialist.join(shared, "nurse").onlyAs(Role.NURSE).onlyIn(clinic);
        physician = Specialist.join(shared, "remote").onlyAs(Role.PHYSICIAN).onlyIn(clinic);
        specialist = Specialist.join(shared, "specialist").onlyIn(clinic);
    }

    /** The nurse's recording of a new patient. */
    Client.Reply heardAs(double wheeze) throws IOException, SQLException {
        Client.Reply filed = nurse.api()
                .upload(nurse.api().addPatient("Heard"), "trachea", Synthesizer.breathing(3, (int) (wheeze * 1000)));
        assertThat(nurse.api()
                        .awaitAnalysis(filed.string("id"))
                        .getAsJsonObject("results")
                        .keySet())
                .isEmpty();
        shared.portal().pretend(filed.string("id"), Examples.lungs(wheeze, wheeze));
        rows.execute("update recording_analysis set concern = " + wheeze + " where recording_id = '"
                + filed.string("id") + "'");
        return filed;
    }
}
