package org.auscult.api.annotation;

import java.time.Instant;
import java.util.List;
import org.auscult.annotation.AnnotationOutcome;
import org.auscult.annotation.Standing;
import org.auscult.annotation.Submission;
import org.auscult.annotation.SubmissionHistory;
import org.auscult.annotation.label.Labelling;
import org.jspecify.annotations.Nullable;

/**
 * The opinions on a recording, and what they come to.
 *
 * @param versions all that were submitted, the oldest first
 */
public record OpinionsJson(Standing standing, @Nullable Labelling agreed, List<VersionJson> versions) {
    public record VersionJson(
            String username,
            String author,
            int number,
            boolean adjudication,
            Instant submittedAt,
            Labelling labelling) {
        static VersionJson of(Submission version) {
            return new VersionJson(
                    version.getAuthor().getUsername(),
                    version.getAuthor().getFullName(),
                    version.getNumber(),
                    version.isAdjudication(),
                    version.getSubmittedAt(),
                    version.getLabelling());
        }
    }

    static OpinionsJson of(AnnotationOutcome outcome, SubmissionHistory history) {
        return new OpinionsJson(
                outcome.getStanding(),
                outcome.agreed().orElse(null),
                history.versions().stream().map(VersionJson::of).toList());
    }
}
