package org.auscult.clinic.inbox;

import java.util.List;
import java.util.Set;
import org.auscult.corpus.vocabulary.SiteNames;

/** The words of folders and files that are nobody's name. */
final class PathWords {

    /** Digits after one of these are a record number. */
    static final String LABELS = "mrn|id|pt|pat|patient|record|number|no|nr";

    /** Up to four digits after one of these count something else. */
    static final String COUNTERS = "rec|recording|recordings|take|track|audio|sound|sample|file|voice|memo|zoom"
            + "|room|ward|bed|day|week|batch|part|round|session";

    private static final Set<String> OTHERS =
            Set.copyOf(List.of((LABELS + "|" + COUNTERS + "|" + """
            zip archive backup data desktop documents download downloads drop dump export exports exported files folder import
            inbox misc records recorder sd card unsorted upload uploads patients clinic clinics hospital outpatient outpatients opd
            exam exams visits auscultation stethoscope steth eko littmann thinklabs meditron stemoscope litt akg phone mic
            today yesterday morning afternoon evening night am pm monday tuesday wednesday thursday friday saturday sunday
            dob born st nd rd th and at of on from the to with before after pre bronchodilator salbutamol again retake repeat
            first second third follow up followup lobe apex sternal border bell diaphragm deep shallow stridor rhonchi""").split("[|\\s]")));

    private PathWords() {}

    /** @param word folded */
    static boolean mayBeName(String word) {
        return !word.matches("\\d+|[a-z]")
                && !OTHERS.contains(word)
                && !SiteNames.isKnown(word)
                && PathDates.englishMonth(word).isEmpty();
    }
}
