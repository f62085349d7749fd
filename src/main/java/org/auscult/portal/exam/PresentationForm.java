package org.auscult.portal.exam;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Period;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.auscult.base.JsonCodec;
import org.auscult.base.RefusedException;
import org.auscult.clinic.exam.DangerSign;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.exam.Exams;
import org.auscult.clinic.exam.Presentation;
import org.auscult.clinic.exam.VitalLimits;
import org.auscult.clinic.exam.VitalSign;
import org.auscult.clinic.exam.VitalSigns;
import org.auscult.portal.Pages;
import org.auscult.portal.ViewAction;
import org.jspecify.annotations.Nullable;
import org.primefaces.PrimeFaces;

/** The complaint, the vital signs and the day on the exam page. */
@Named
@ViewScoped
public class PresentationForm implements Serializable {

    private static final long serialVersionUID = 1L;

    @Inject
    private Exams exams;

    @Inject
    private ExamPage page;

    private final Map<VitalSign, String> signs = new EnumMap<>(VitalSign.class);
    private final Map<DangerSign, Boolean> dangerSigns = new EnumMap<>(DangerSign.class);

    /** The version that the physician has seen, and that a save replaces. */
    private Exam exam;

    private String complaint = "";
    private String duration = "";
    private @Nullable LocalDate recordedOn;

    /** The questions on the screen. Saving the same values again answers them. */
    private List<String> doubts = List.of();

    private boolean overtaken;

    @ViewAction
    public void open() {
        show(page.getExam());
    }

    private void show(Exam stored) {
        exam = stored;
        Presentation noted = stored.getPresentation();
        complaint = noted.complaint();
        duration = noted.duration();
        recordedOn = stored.getRecordedOn();
        signs.clear();
        dangerSigns.clear();
        noted.dangerSigns().forEach(sign -> dangerSigns.put(sign, true));
        noted.vitalSigns()
                .readings()
                .forEach(reading -> signs.put(
                        reading.sign(),
                        BigDecimal.valueOf(reading.value()).stripTrailingZeros().toPlainString()));
        doubts = List.of();
        overtaken = false;
    }

    public void save() {
        if (!Pages.attempt(this::storeUnlessInDoubt)) {
            Exam current = exams.get(exam.getId());
            overtaken = current.getVersion() != exam.getVersion();
            exam = current;
        }
    }

    private void storeUnlessInDoubt() {
        if (recordedOn == null) {
            throw RefusedException.invalid("The date of the exam is missing.");
        }
        var noted = Presentation.of(complaint, duration, VitalSigns.of(sign -> sign.parse(signs.get(sign))))
                .with(dangerSigns.keySet().stream()
                        .filter(sign -> dangerSigns.getOrDefault(sign, false))
                        .toList());
        List<String> raised = noted.doubts(exam.getPatient().getDetails(), recordedOn);
        if (doubts.containsAll(raised)) {
            show(exams.describe(exam.getId(), noted, recordedOn, exam.getVersion()));
        } else {
            doubts = raised;
        }
    }

    public void discard() {
        show(exams.get(exam.getId()));
    }

    /** Brings in what a colleague has saved. Fields that are being edited stay, and saving them is refused. */
    void follow(boolean editing) {
        if (page.isEditable() && getNewest().getVersion() != exam.getVersion()) {
            if (!editing) {
                show(getNewest());
            }
            PrimeFaces.current().ajax().update(editing ? "presentation:noted" : "presentation");
        }
    }

    public Exam getNewest() {
        return page.getCurrent().getVersion() > exam.getVersion() ? page.getCurrent() : exam;
    }

    public List<DangerSign> getAllDangerSigns() {
        return List.of(DangerSign.values());
    }

    /** One that was ticked stays on the form if the age is corrected. */
    public boolean isAsked(DangerSign sign) {
        return sign.isAskedAt(page.getCurrent().ageThen()) || dangerSigns.getOrDefault(sign, false);
    }

    /** As JSON, so that the page judges a value while it is typed, and without the network. */
    public String getLimits() {
        return JsonCodec.GSON.toJson(VitalLimits.at(Period.between(
                page.getCurrent().getPatient().getDetails().birthDate(),
                getNewest().getRecordedOn())));
    }

    public Map<DangerSign, Boolean> getDangerSigns() {
        return dangerSigns;
    }

    public List<String> getDoubts() {
        return doubts;
    }

    /** Whether someone else saved after this form was filled. */
    public boolean isOvertaken() {
        return overtaken;
    }

    public Map<VitalSign, String> getSigns() {
        return signs;
    }

    public String getComplaint() {
        return complaint;
    }

    public void setComplaint(String complaint) {
        this.complaint = complaint;
    }

    public String getDuration() {
        return duration;
    }

    public void setDuration(String duration) {
        this.duration = duration;
    }

    public @Nullable LocalDate getRecordedOn() {
        return recordedOn;
    }

    public void setRecordedOn(@Nullable LocalDate recordedOn) {
        this.recordedOn = recordedOn;
    }
}
