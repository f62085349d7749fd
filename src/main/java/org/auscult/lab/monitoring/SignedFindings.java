package org.auscult.lab.monitoring;

import java.util.Collection;
import java.util.Set;
import java.util.stream.Collectors;
import org.auscult.base.Slugs;
import org.auscult.clinic.report.ReportContent;
import org.auscult.label.Diagnosis;
import org.auscult.label.Finding;
import org.auscult.learn.analysis.TaskResult;
import org.auscult.learn.model.Task;

/**
 * What a physician signed about one recording.
 *
 * @param diagnoses of the whole exam, as far as they concern this kind of sound
 * @param examAbnormal whether any recording of this kind of sound in the exam had an abnormal finding, or a diagnosis was typed or suspected
 */
record SignedFindings(Set<Finding> findings, Set<Diagnosis> diagnoses, boolean examAbnormal) {

    static SignedFindings in(ReportContent report, ReportContent.Entry recording) {
        return new SignedFindings(
                recording.findings(),
                report.diagnosesOf(recording.site().kind()),
                !report.otherDiagnosis().isEmpty()
                        || !report.suspectedDiagnoses().isEmpty()
                        || report.recordings().stream()
                                .anyMatch(other ->
                                        other.site().kind() == recording.site().kind() && other.isAbnormal()));
    }

    Stance towards(TaskResult opinion) {
        if (opinion.isUndecided()) {
            return Stance.ABSTAINED;
        }
        // A diagnosis is optional, so its absence beside an abnormal sound does not mean health.
        if (findings.contains(Finding.UNINTERPRETABLE)
                || (opinion.isAboutDisease() && diagnoses.isEmpty() && examAbnormal)) {
            return Stance.UNJUDGED;
        }
        Set<String> found = foundOn(opinion);
        Set<String> said = inReportsWords(opinion, opinion.abnormalTerms());
        boolean agreed = (opinion.isMultiLabel() || said.isEmpty()) ? found.equals(said) : found.containsAll(said);
        return agreed ? Stance.AGREED : Stance.DISAGREED;
    }

    /**
     * What the physician found, of all that the model speaks about. A model of lung disease speaks about every
     * diagnosis, since it says "healthy" and not just "none of mine".
     */
    Set<String> foundOn(TaskResult opinion) {
        Set<String> known = inReportsWords(opinion, opinion.termProbabilities().keySet());
        return (opinion.isAboutDisease()
                        ? diagnoses.stream().map(Slugs::of)
                        : findings.stream().map(Slugs::of))
                .filter(name ->
                        known.contains(name) || (opinion.isAboutDisease() && opinion.task() == Task.LUNG_DISEASE))
                .collect(Collectors.toSet());
    }

    /** A sound that the review has no box for is "other" there. */
    private static Set<String> inReportsWords(TaskResult opinion, Collection<String> terms) {
        return terms.stream()
                .map(name -> opinion.isAboutDisease()
                        ? name
                        : Slugs.of(Slugs.find(Finding.class, name).orElse(Finding.OTHER)))
                .collect(Collectors.toSet());
    }
}
