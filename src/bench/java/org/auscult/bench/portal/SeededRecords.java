package org.auscult.bench.portal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import org.apache.commons.io.IOUtils;
import org.auscult.sound.synthetic.Synthesizer;

/** Many synthetic records, copied in SQL from one recording that was uploaded and analysed. */
record SeededRecords(List<Visit> visits) {

    /** The ids of one recording, and the family name that finds its patient. */
    record Visit(String patient, String exam, String recording, String name) {}

    private static final int VISITS = 100;

    static byte[] sound(long seed) {
        return Synthesizer.wheezing(20, seed).resampled(8000).toWav();
    }

    static SeededRecords addTo(ScratchPortal portal, SimulatedUser clinician, int recordings)
            throws IOException, InterruptedException, SQLException {
        clinician.upload(clinician.addPatient(), sound(1));
        portal.awaitAnalyses();
        portal.execute(
                "set bench.recordings = " + recordings,
                IOUtils.resourceToString("/org/auscult/bench/portal/seed-records.sql", UTF_8),
                "vacuum analyze");
        return new SeededRecords(portal.column("""
                        select concat_ws(' ', p.id, e.id, r.id, p.family_name)
                        from recording r join exam e on e.id = r.exam_id join patient p on p.id = e.patient_id
                        where p.mrn like 'CROWD-%' order by r.id limit
                        """ + VISITS).stream()
                .map(row -> row.split(" ", -1))
                .map(cells -> new Visit(cells[0], cells[1], cells[2], cells[3]))
                .toList());
    }

    Visit visit(int turn) {
        return visits.get(turn % visits.size());
    }
}
