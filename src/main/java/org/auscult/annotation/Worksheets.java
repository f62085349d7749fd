package org.auscult.annotation;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.auscult.access.Roles;
import org.auscult.access.account.Account;
import org.auscult.access.account.Caller;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.Audited;
import org.auscult.annotation.agreement.Consensus;
import org.auscult.annotation.label.LabelFiles;
import org.auscult.annotation.label.Labelling;
import org.auscult.annotation.label.RegionOrigin;
import org.auscult.annotation.label.SoundLabels;
import org.auscult.base.RefusedException;
import org.auscult.clinic.question.OpenQuestion;
import org.auscult.clinic.question.Questions;
import org.auscult.clinic.recording.Recording;
import org.auscult.corpus.annotation.AnnotationFormat;
import org.auscult.corpus.annotation.Export;
import org.auscult.corpus.annotation.UnitOfTime;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.TextFile;
import org.jspecify.annotations.Nullable;

/** A specialist's own work on a recording. */
@Stateless
@RolesAllowed(Roles.SPECIALIST)
public class Worksheets {

    /** A draft with a file's regions in it, and what was changed to fit them in. */
    public record Imported(Worksheet worksheet, List<String> warnings) {}

    @Inject
    private WorksheetRepository repository;

    @Inject
    private Clock clock;

    @Inject
    private Caller caller;

    @Inject
    private LiveRecordingRepository recordings;

    @Inject
    private SoundLabels labels;

    @Inject
    private OutcomeRepository outcomes;

    @Inject
    private Prefilling prefilling;

    @Inject
    private AdjudicatorRepository adjudicators;

    @Inject
    private Questions questions;

    @Audited(Act.VIEWED_RECORDING)
    public RecordingFacts facts(UUID recordingId) {
        return RecordingFacts.of(recordings.get(recordingId));
    }

    /** Those about the recording, and those about its whole exam. */
    public List<OpenQuestion> questionsOn(UUID recordingId) {
        return Stream.concat(Stream.of(recordingId), recordings.askedForExamOf(recordingId).stream())
                .distinct()
                .flatMap(id -> questions.openAbout(id).stream()
                        .filter(question -> question.wholeExam() || id.equals(recordingId)))
                .toList();
    }

    /** An empty one at revision 0, which is not stored, if the caller has not begun. */
    public Worksheet get(UUID recordingId) {
        return of(recordings.get(recordingId));
    }

    @Audited(Act.SAVED_ANNOTATION)
    public Worksheet save(UUID recordingId, Edit edit) {
        Recording recording = recordings.lock(recordingId);
        Worksheet worksheet = toEdit(recording, edit);
        worksheet.save(edit.checked(labels.vocabulary(), recording), edit.editorName(), clock.instant());
        return repository.persist(worksheet);
    }

    /** Keeps a new version, unless it is the same as the last. */
    @Audited(Act.SUBMITTED_ANNOTATION)
    public Worksheet submit(UUID recordingId, Edit edit) {
        Recording recording = recordings.lock(recordingId);
        Worksheet worksheet = toEdit(recording, edit);
        Labelling labelling = edit.checked(labels.vocabulary(), recording);
        Account author = caller.account();
        SubmissionHistory history = outcomes.historyOf(recordingId);
        if (worksheet.isAdjudicating()) {
            requireNoOtherAdjudicator(history, author);
        }
        worksheet.submit(labelling, edit.editorName(), clock.instant());
        List<Submission> earlier = history.by(author);
        if (earlier.isEmpty()
                || earlier.getLast().isAdjudication() != worksheet.isAdjudicating()
                || !earlier.getLast().getLabelling().equals(labelling)) {
            outcomes.persist(new Submission(worksheet, author, earlier.size() + 1));
        }
        return repository.persist(worksheet);
    }

    /** Adds suggestions to the draft, after which the caller's opinion no longer counts as blind. */
    @Audited(Act.SAVED_ANNOTATION)
    public Worksheet prefill(UUID recordingId, RegionOrigin source, boolean again) {
        Worksheet worksheet = of(recordings.lock(recordingId));
        worksheet.prefill(prefilling.suggest(recordingId, source), again, clock.instant());
        return repository.persist(worksheet);
    }

    @Audited(Act.SKIPPED_RECORDING)
    public Worksheet skip(UUID recordingId, @Nullable String reason) {
        Worksheet worksheet = of(recordings.lock(recordingId));
        worksheet.skip(reason, clock.instant());
        return repository.persist(worksheet);
    }

    /** Turns the caller's worksheet into an adjudication, which starts from what the opinions have in common. */
    @Audited(Act.BEGAN_ADJUDICATION)
    public Worksheet adjudicate(UUID recordingId) {
        Worksheet worksheet = of(recordings.lock(recordingId));
        if (!worksheet.isAdjudicating()) {
            if (outcomes.of(recordingId).getStanding() != Standing.DISPUTED) {
                throw RefusedException.conflict("This recording has no disagreement to settle.");
            }
            if (worksheet.maySeeOthers()
                    && adjudicators.hasImpartialSpecialist(
                            recordingId, caller.account().getId())) {
                throw RefusedException.conflict(
                        "One of the opinions is yours, so a specialist who gave none adjudicates this recording.");
            }
            worksheet.adjudicateFrom(
                    Consensus.of(outcomes.historyOf(recordingId).currentOpinions())
                            .labelling(),
                    clock.instant());
        }
        return repository.persist(worksheet);
    }

    /** The names of the others who have taken on the recording's adjudication. */
    public List<String> otherAdjudicators(UUID recordingId) {
        return adjudicators.adjudicatorsOf(recordingId, caller.account().getId());
    }

    /**
     * Adds all of a label file's regions to the draft, or none.
     *
     * @param unit of times that the file gives without one; samples are those of the recording's own file
     */
    @Audited(Act.SAVED_ANNOTATION)
    public Imported importFile(UUID recordingId, String name, byte[] content, @Nullable UnitOfTime unit) {
        Recording recording = recordings.lock(recordingId);
        Worksheet worksheet = of(recording);
        List<String> warnings = new ArrayList<>();
        Double unitsPerSecond = unit == null ? null : unit.perSecond(recording.getOriginalRate());
        try {
            Labelling read = new LabelFiles(labels.vocabulary())
                    .read(TextFile.of(name, content), unitsPerSecond, recording.getSeconds(), warnings::add);
            worksheet.save(worksheet.getLabelling().with(read), "", clock.instant());
        } catch (MalformedFileException e) {
            throw RefusedException.invalid(e.getMessage() + ". Nothing was imported.");
        }
        return new Imported(repository.persist(worksheet), warnings);
    }

    @Audited(Act.EXPORTED_ANNOTATIONS)
    public Export export(UUID recordingId, AnnotationFormat format) {
        return new LabelFiles(labels.vocabulary()).write(get(recordingId).getLabelling(), format);
    }

    private static void requireNoOtherAdjudicator(SubmissionHistory history, Account author) {
        Account adjudicator = history.adjudication().map(Submission::getAuthor).orElse(author);
        if (!adjudicator.equals(author)) {
            throw RefusedException.conflict(adjudicator.getFullName() + " has adjudicated this recording meanwhile.");
        }
    }

    private Worksheet toEdit(Recording recording, Edit edit) {
        edit.requireFrom(caller.account());
        Worksheet worksheet = of(recording);
        worksheet.requireCurrent(edit.revision(), edit.editorName());
        return worksheet;
    }

    private Worksheet of(Recording recording) {
        UUID me = caller.account().getId();
        return repository
                .of(recording.getId(), me)
                .orElseGet(() -> new Worksheet(recording.getId(), me, clock.instant()));
    }
}
