package org.auscult.clinic.report;

import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import org.auscult.access.account.Account;
import org.auscult.access.account.Stamp;
import org.auscult.base.StoredEntity;
import org.auscult.clinic.exam.Exam;
import org.hibernate.annotations.Immutable;

/** Never changes; the database refuses an update too. */
@Entity
@SuppressWarnings("UnusedVariable") // Some columns are read only by queries.
@Immutable
@Table(name = "report")
public class SignedReport extends StoredEntity {

    private static final long serialVersionUID = 1L;

    @ManyToOne(optional = false)
    private Exam exam;

    private int number;

    @ManyToOne(optional = false)
    private Account signedBy;

    @Column(name = "json")
    @Convert(converter = ReportContent.Converter.class)
    private ReportContent content;

    protected SignedReport() {}

    SignedReport(Exam exam, Account signedBy, ReportContent content) {
        super(content.id());
        this.exam = exam;
        this.number = content.number();
        this.signedBy = signedBy;
        this.content = content;
    }

    /** A copy that is not stored. */
    SignedReport withoutModels() {
        return new SignedReport(exam, signedBy, content.withoutModels());
    }

    public Exam getExam() {
        return exam;
    }

    Stamp signature() {
        return new Stamp(signedBy, content.signedAt());
    }

    public int getNumber() {
        return number;
    }

    public ReportContent getContent() {
        return content;
    }
}
