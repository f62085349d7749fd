package org.auscult.clinic.question;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.auscult.access.Repository;
import org.auscult.base.Paging;
import org.auscult.base.Slice;
import org.auscult.clinic.recording.Recording;
import org.auscult.sound.ChestSite;

/** Lists are in the order of asking. */
@ApplicationScoped
class QuestionRepository extends Repository {

    private static final String OPEN =
            "from Question q where q.answer is null and q.recording.voidedAt is null and q.recording.exam.status <> VOIDED";

    Question persist(Question question) {
        return forCaller().persist(question);
    }

    Question lock(UUID id) {
        return forCaller().lock(Question.class, id, "question");
    }

    List<Question> aboutExams(List<UUID> examIds) {
        return forCaller().jpql(Question.class, """
                        from Question where recording.exam.id in ?1 and (answer is not null or recording.voidedAt is null)
                        order by askedAt
                        """, examIds).list();
    }

    List<Question> about(Recording recording) {
        return forCaller()
                .jpql(Question.class, "from Question where recording = ?1 order by askedAt", recording)
                .list();
    }

    Slice<Question> open(Paging paging) {
        return forCaller().jpql(Question.class, OPEN + " order by q.askedAt").slice(paging);
    }

    long countOpen() {
        return forCaller().jpql(Long.class, "select count(*) " + OPEN).one();
    }

    /** An exam's id for each answer that nobody has acknowledged. */
    List<UUID> examsOfUnreadAnswers() {
        return forCaller().jpql(UUID.class, """
                        select q.recording.exam.id from Question q
                        where q.answer is not null and q.readAt is null and q.recording.exam.status <> VOIDED
                        """).list();
    }

    /** In the order of positions, without voided ones. */
    List<Recording> recordingsOf(UUID examId) {
        return forCaller()
                .jpql(
                        Recording.class,
                        "from Recording where exam.id = ?1 and voidedAt is null order by filedAt",
                        examId)
                .list()
                .stream()
                .sorted(Comparator.comparing(Recording::getSite, ChestSite.ANATOMICAL_ORDER))
                .toList();
    }

    List<Question> openAbout(UUID recordingId) {
        return forCaller()
                .jpql(Question.class, OPEN + " and q.recording.id = ?1 order by q.askedAt", recordingId)
                .list();
    }

    List<Question> aboutVoidedCopiesOf(Recording recording) {
        return forCaller()
                .jpql(Question.class, """
                        from Question where recording.voidedAt is not null
                            and recording.exam = ?1 and recording.sha256 = ?2
                        order by askedAt
                        """, recording.getExam(), recording.getSha256())
                .list();
    }
}
