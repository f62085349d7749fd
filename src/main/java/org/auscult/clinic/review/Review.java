package org.auscult.clinic.review;

import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToOne;
import java.time.Instant;
import org.auscult.access.account.Account;
import org.auscult.access.account.Stamp;
import org.auscult.base.RefusedException;
import org.auscult.base.StoredEntity;
import org.auscult.base.Times;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.recording.Recording;

@Entity
public class Review extends StoredEntity {

    private static final long serialVersionUID = 1L;

    @OneToOne(optional = false)
    private Exam exam;

    /** Zero until the first save. */
    private int revision;

    @Column(name = "json")
    @Convert(converter = Assessment.Converter.class)
    private Assessment assessment;

    @ManyToOne(optional = false)
    private Account savedBy;

    private Instant savedAt;

    protected Review() {}

    Review(Exam exam) {
        this.exam = exam;
        this.assessment = Assessment.EMPTY;
        this.savedBy = exam.getOpenedBy();
        this.savedAt = exam.getOpenedAt();
    }

    void revise(Assessment assessment, int revisionSeen, Stamp stamp) {
        if (revisionSeen != revision) {
            throw RefusedException.conflict(
                    "%s saved this review on %s, after you opened it. Your version has not been saved."
                            .formatted(savedBy.getFullName(), Times.format(savedAt)));
        }
        this.assessment = assessment;
        revision++;
        savedBy = stamp.by();
        savedAt = stamp.at();
    }

    /** Keeps the revision: nobody's choice has changed, so a page that is open stays up to date. */
    void follow(Recording voided, Recording refiled) {
        assessment = assessment.following(voided, refiled);
    }

    public Exam getExam() {
        return exam;
    }

    public int getRevision() {
        return revision;
    }

    public Assessment getAssessment() {
        return assessment;
    }

    public Account getSavedBy() {
        return savedBy;
    }

    public Instant getSavedAt() {
        return savedAt;
    }
}
