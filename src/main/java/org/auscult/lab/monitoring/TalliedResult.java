package org.auscult.lab.monitoring;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.LocalDate;
import java.util.UUID;
import org.auscult.base.StoredEntity;
import org.auscult.base.Times;
import org.auscult.clinic.report.ReportContent;
import org.auscult.learn.analysis.TaskResult;

/** One model's result for one recording of a signed report, reduced to what is counted. */
@Entity
@SuppressWarnings("UnusedVariable") // The columns are read only by queries.
public class TalliedResult extends StoredEntity {

    private static final long serialVersionUID = 1L;

    private UUID reportId;
    private String model;

    /** The first day of the exam's month. */
    private LocalDate month;

    private String device;

    @Enumerated(EnumType.STRING)
    private Stance stance;

    private boolean abnormal;

    protected TalliedResult() {}

    TalliedResult(ReportContent report, SignedFindings signed, String device, TaskResult opinion) {
        this.reportId = report.id();
        this.model = opinion.model();
        this.month = Times.dayOf(report.examinedAt()).withDayOfMonth(1);
        this.device = device;
        this.stance = signed.towards(opinion);
        this.abnormal = !signed.foundOn(opinion).isEmpty();
    }
}
