package org.auscult.clinic.report;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

/** The PDF as it was signed. It is stored, since a later release would draw it differently. */
@Entity
@Immutable
public class ReportFile {

    @Id
    private UUID id;

    private byte[] bytes;

    protected ReportFile() {}

    ReportFile(SignedReport report, byte[] bytes) {
        this.id = report.getId();
        this.bytes = bytes;
    }

    byte[] bytes() {
        return bytes;
    }
}
