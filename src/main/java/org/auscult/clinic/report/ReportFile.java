package org.auscult.clinic.report;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.UUID;
import org.auscult.base.RefusedException;
import org.auscult.base.Sha256;
import org.hibernate.annotations.Immutable;

/** The PDF as it was signed. It is stored, since a later release would draw it differently. */
@Entity
@Immutable
public class ReportFile {

    @Id
    private UUID id;

    private byte[] bytes;
    private String sha256;

    protected ReportFile() {}

    ReportFile(SignedReport report, byte[] bytes) {
        this.id = report.getId();
        this.bytes = bytes;
        this.sha256 = Sha256.of(bytes);
    }

    byte[] bytes() {
        if (!Sha256.of(bytes).equals(sha256)) {
            throw RefusedException.conflict("The stored PDF of this report is damaged: its bytes have changed.");
        }
        return bytes;
    }
}
