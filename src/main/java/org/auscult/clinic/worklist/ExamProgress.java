package org.auscult.clinic.worklist;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.auscult.base.Sha256;
import org.auscult.base.Slugs;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.question.Question;
import org.auscult.clinic.recording.Recording;

/** Lets an exam's page find out that it is out of date, without reading the exam again. */
public final class ExamProgress {

    private ExamProgress() {}

    /** A text that changes when the exam, its patient or its recordings do, or an answer comes. */
    public static String of(Exam exam, List<Recording> recordings, List<Question> questions) {
        long answers = questions.stream()
                .filter(question -> question.getAnswer() != null)
                .count();
        String takes = recordings.stream()
                .map(recording -> recording.getId() + recording.getTag())
                .sorted()
                .collect(joining("\n"));
        return Stream.of(
                        Slugs.of(exam.getStatus()),
                        exam.getHandOver().getVersion(),
                        answers,
                        exam.getVersion(),
                        exam.getSignedPlan() != null && exam.getSignedPlan().getAcknowledgedAt() != null,
                        exam.getPatient().getVersion(),
                        Sha256.of(takes))
                .map(String::valueOf)
                .collect(joining("."));
    }
}
