package org.auscult.clinic.question;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import java.util.UUID;
import org.auscult.access.Roles;
import org.auscult.access.account.Caller;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.Audited;
import org.auscult.base.Paging;
import org.auscult.base.Slice;
import org.auscult.clinic.recording.Recordings;
import org.jspecify.annotations.Nullable;

@Stateless
@RolesAllowed(Roles.PHYSICIAN)
public class Questions {

    @Inject
    private QuestionRepository repository;

    @Inject
    private Recordings recordings;

    @Inject
    private Caller caller;

    @Audited(Act.ASKED_QUESTION)
    public Question ask(UUID recordingId, @Nullable String text) {
        return repository.persist(new Question(recordings.get(recordingId), text, caller.stamp()));
    }

    /** A question lapses if its recording is voided before the answer comes. */
    public List<Question> about(UUID examId) {
        return aboutExams(List.of(examId));
    }

    public List<Question> aboutExams(List<UUID> examIds) {
        return repository.aboutExams(examIds);
    }

    /** The longest waiting first. */
    @RolesAllowed(Roles.SPECIALIST)
    public Slice<OpenQuestion> open(Paging paging) {
        return repository.open(paging).map(OpenQuestion::of);
    }

    @RolesAllowed(Roles.SPECIALIST)
    public List<OpenQuestion> openAbout(UUID recordingId) {
        return repository.openAbout(recordingId).stream().map(OpenQuestion::of).toList();
    }

    @RolesAllowed(Roles.SPECIALIST)
    @Audited(Act.ANSWERED_QUESTION)
    public void answer(UUID id, @Nullable String text) {
        repository.lock(id).answer(text, caller.stamp());
    }
}
