package org.auscult.clinic.question;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.UUID;
import org.auscult.access.Roles;
import org.auscult.access.account.Caller;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.Audited;
import org.auscult.base.Paging;
import org.auscult.base.RefusedException;
import org.auscult.base.Slice;
import org.auscult.clinic.recording.Recordings;
import org.jspecify.annotations.Nullable;

@Stateless
@RolesAllowed(Roles.PHYSICIAN)
public class Questions {

    private static final String OPEN =
            "from Question q where q.answer is null and q.recording.voidedAt is null and q.recording.exam.status <> VOIDED";

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Recordings recordings;

    @Inject
    private Caller caller;

    @Audited(Act.ASKED_QUESTION)
    public Question ask(UUID recordingId, @Nullable String text) {
        var question = new Question(recordings.get(recordingId), text, caller.account());
        entities.persist(question);
        return question;
    }

    /** A question lapses if its recording is voided before the answer comes. */
    public List<Question> about(UUID examId) {
        return aboutExams(List.of(examId));
    }

    public List<Question> aboutExams(List<UUID> examIds) {
        return entities.createQuery(
                        "from Question where recording.exam.id in :exams and (answer is not null or recording.voidedAt is null) order by askedAt",
                        Question.class)
                .setParameter("exams", examIds)
                .getResultList();
    }

    /** The longest waiting first. */
    @RolesAllowed(Roles.SPECIALIST)
    public Slice<OpenQuestion> open(Paging paging) {
        return new Slice<>(
                        paging.fetch(entities.createQuery(OPEN + " order by q.askedAt", Question.class)),
                        entities.createQuery("select count(q) " + OPEN, Long.class)
                                .getSingleResult())
                .map(OpenQuestion::of);
    }

    @RolesAllowed(Roles.SPECIALIST)
    public List<OpenQuestion> openAbout(UUID recordingId) {
        return entities
                .createQuery(OPEN + " and q.recording.id = :recording order by q.askedAt", Question.class)
                .setParameter("recording", recordingId)
                .getResultList()
                .stream()
                .map(OpenQuestion::of)
                .toList();
    }

    @RolesAllowed(Roles.SPECIALIST)
    @Audited(Act.ANSWERED_QUESTION)
    public void answer(UUID id, @Nullable String text) {
        RefusedException.unlessFound(entities.find(Question.class, id, LockModeType.PESSIMISTIC_WRITE), "question")
                .answer(text, caller.account());
    }
}
