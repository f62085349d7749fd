package org.auscult.clinic.worklist;

import java.util.List;
import org.auscult.base.Slugs;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.question.Question;

/** Lets an exam's page find out that it is out of date, without reading the exam again. */
public final class ExamProgress {

    private ExamProgress() {}

    /** A text that changes when the exam's status or hand-over does, or an answer comes. */
    public static String of(Exam exam, List<Question> questions) {
        long answers = questions.stream()
                .filter(question -> question.getAnswer() != null)
                .count();
        return Slugs.of(exam.getStatus()) + "." + exam.getHandOver().getVersion() + "." + answers;
    }
}
