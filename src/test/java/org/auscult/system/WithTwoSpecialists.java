package org.auscult.system;

import static org.auscult.annotation.Drawn.region;

import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.auscult.annotation.label.SoundRegion;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.AfterEach;

/** What tests of annotation over HTTP start with. The second specialist is an administrator too. */
abstract class WithTwoSpecialists {

    static final SoundRegion WHEEZE = region("wheeze", 1, 2);

    final SharedPortal shared;
    final Specialist first;
    final Specialist second;
    final String patient;
    private final List<String> campaigns = new ArrayList<>();

    WithTwoSpecialists(SharedPortal shared) throws Exception {
        this.shared = shared;
        first = Specialist.join(shared, "first");
        second = Specialist.join(shared, "second", "ADMIN");
        patient = shared.physician().addPatient("Zürcher");
    }

    /** Leaves no open campaign behind, since its recordings would come first in other tests' queues. */
    @AfterEach
    void closeCampaigns() {
        campaigns.forEach(id -> shared.admin().post("campaigns/" + id + "/close", Map.of()));
    }

    String recording(double uncertainty) throws IOException, SQLException {
        String id = shared.physician()
                .upload(patient, "trachea", Synthesizer.breathing(3, (long) (10 * uncertainty)))
                .string("id");
        if (uncertainty > 0) {
            shared.physician().awaitAnalysis(id);
            try (Connection connection =
                            DriverManager.getConnection(shared.portal().databaseUrl());
                    PreparedStatement sql = connection.prepareStatement(
                            "update recording_analysis set uncertainty = ? where recording_id = ?::uuid")) {
                sql.setDouble(1, uncertainty);
                sql.setString(2, id);
                sql.executeUpdate();
            }
        }
        return id;
    }

    String campaign(int opinions, String... recordings) {
        campaigns.add(shared.admin()
                .post("campaigns", Map.of("name", "Test", "opinions", opinions, "recordings", List.of(recordings)))
                .string("id"));
        return campaigns.getLast();
    }
}
