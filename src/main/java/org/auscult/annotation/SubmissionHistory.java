package org.auscult.annotation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.auscult.access.account.Account;
import org.auscult.annotation.label.Labelling;

/** Everything that was submitted on one recording, the oldest first. */
public record SubmissionHistory(List<Submission> versions) {
    static final SubmissionHistory NONE = new SubmissionHistory(List.of());

    /** Each specialist's last opinion. */
    List<Labelling> currentOpinions() {
        Map<Account, Submission> last = new LinkedHashMap<>();
        opinions().forEach(version -> last.put(version.getAuthor(), version));
        return last.values().stream().map(Submission::getLabelling).toList();
    }

    /** Each specialist's first opinion: a later one may have been made with the others in view. */
    public List<Submission> firstOpinions() {
        return opinions().filter(version -> version.getNumber() == 1).toList();
    }

    /** Each specialist's last opinion from before they could see another's. */
    List<Labelling> independentOpinions() {
        Map<Account, Labelling> last = new LinkedHashMap<>();
        opinions().forEach(version -> {
            if (!last.containsKey(version.getAuthor()) || last.size() == 1) {
                last.put(version.getAuthor(), version.getLabelling());
            }
        });
        return List.copyOf(last.values());
    }

    Optional<Submission> adjudication() {
        return versions.reversed().stream().filter(Submission::isAdjudication).findFirst();
    }

    List<Submission> by(Account author) {
        return versions.stream()
                .filter(version -> version.getAuthor().equals(author))
                .toList();
    }

    private Stream<Submission> opinions() {
        return versions.stream().filter(version -> !version.isAdjudication());
    }

    /** Without the opinions whose authors had seen suggestions. */
    public SubmissionHistory withoutPrefilled() {
        return new SubmissionHistory(versions.stream()
                .filter(version -> version.isAdjudication() || !version.isPrefilled())
                .toList());
    }
}
