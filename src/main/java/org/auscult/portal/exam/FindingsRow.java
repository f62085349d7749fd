package org.auscult.portal.exam;

import java.io.Serializable;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.clinic.analysis.RecordingAnalysis;
import org.auscult.clinic.recording.Recording;
import org.auscult.clinic.review.Assessment;
import org.auscult.label.Finding;
import org.auscult.label.FindingDetail;
import org.jspecify.annotations.Nullable;

/** One recording's line in the review. It holds only what a physician chose. */
public final class FindingsRow implements Serializable {

    private static final long serialVersionUID = 1L;

    /** The others are behind "More", until one is chosen. */
    private static final Set<Finding> COMMON =
            Set.of(Finding.NORMAL, Finding.WHEEZE, Finding.CRACKLE, Finding.REDUCED_AIR_ENTRY, Finding.MURMUR);

    /** The choice among the details of one aspect of one finding. */
    public static final class DetailChoice implements Serializable {

        private static final long serialVersionUID = 1L;

        private final List<FindingDetail> options;
        private @Nullable FindingDetail chosen;

        DetailChoice(List<FindingDetail> options, Set<FindingDetail> saved) {
            this.options = options;
            this.chosen = options.stream().filter(saved::contains).findFirst().orElse(null);
        }

        public FindingDetail.Aspect getAspect() {
            return options.getFirst().aspect();
        }

        public List<FindingDetail> getOptions() {
            return options;
        }

        public @Nullable FindingDetail getChosen() {
            return chosen;
        }

        public void setChosen(@Nullable FindingDetail chosen) {
            this.chosen = chosen;
        }
    }

    private final RecordingAnalysis analysis;
    private final Map<Finding, Boolean> ticked = new EnumMap<>(Finding.class);
    private final Map<Finding, List<DetailChoice>> choices = new EnumMap<>(Finding.class);

    FindingsRow(RecordingAnalysis analysis, Assessment assessment) {
        this.analysis = analysis;
        Recording recording = analysis.getRecording();
        assessment.findingsIn(recording).forEach(finding -> ticked.put(finding, true));
        for (Finding finding : Finding.audibleIn(recording.getKind())) {
            choices.put(
                    finding,
                    FindingDetail.of(finding, List.of(FindingDetail.values())).stream()
                            .collect(Collectors.groupingBy(
                                    FindingDetail::aspect, LinkedHashMap::new, Collectors.toList()))
                            .values()
                            .stream()
                            .map(options -> new DetailChoice(options, assessment.detailsIn(recording)))
                            .toList());
        }
    }

    UUID recordingId() {
        return analysis.getRecording().getId();
    }

    public Set<Finding> getChosen() {
        return ticked.keySet().stream()
                .filter(finding -> ticked.getOrDefault(finding, false))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Of the chosen findings only, since the others' details are hidden. */
    List<FindingDetail> details() {
        return getChosen().stream()
                .flatMap(finding -> choicesOf(finding).stream())
                .flatMap(choice -> Stream.ofNullable(choice.getChosen()))
                .toList();
    }

    public List<Finding> getOffered() {
        return List.copyOf(choices.keySet());
    }

    public boolean isCommon(Finding finding) {
        return COMMON.contains(finding);
    }

    public List<DetailChoice> choicesOf(Finding finding) {
        return choices.getOrDefault(finding, List.of());
    }

    public RecordingAnalysis getAnalysis() {
        return analysis;
    }

    public Map<Finding, Boolean> getTicked() {
        return ticked;
    }
}
