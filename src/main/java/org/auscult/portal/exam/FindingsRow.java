package org.auscult.portal.exam;

import java.io.Serializable;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;
import org.auscult.clinic.analysis.RecordingAnalysis;
import org.auscult.clinic.term.Finding;
import org.jspecify.annotations.Nullable;

/** One recording's line in the review. It follows the models' suggestion until the physician changes it. */
public final class FindingsRow implements Serializable {

    private static final long serialVersionUID = 1L;

    private final RecordingAnalysis analysis;
    private final boolean stored;
    private final Map<Finding, Boolean> ticked = new EnumMap<>(Finding.class);

    FindingsRow(RecordingAnalysis analysis, @Nullable Set<Finding> own) {
        this.analysis = analysis;
        this.stored = own != null;
        (own == null ? analysis.getSuggestedFindings() : own).forEach(finding -> ticked.put(finding, true));
    }

    UUID recordingId() {
        return analysis.getRecording().getId();
    }

    /** Whether the findings are a physician's, and not just the suggestion. */
    boolean isOwn() {
        return stored || !getChosen().equals(analysis.getSuggestedFindings());
    }

    public Set<Finding> getChosen() {
        return ticked.keySet().stream()
                .filter(finding -> ticked.getOrDefault(finding, false))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    public List<Finding> getOffered() {
        return Finding.audibleIn(analysis.getRecording().getSite().kind());
    }

    public RecordingAnalysis getAnalysis() {
        return analysis;
    }

    public Map<Finding, Boolean> getTicked() {
        return ticked;
    }
}
