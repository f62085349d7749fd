package org.auscult.corpus.paper;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Side;

/** Fills a test part with whole patients, up to a share of the recordings. */
final class PatientQuota {

    private PatientQuota() {}

    /** Patients who are wholly in a published test part are taken first, then the rest, each in order of id. */
    static List<LabelledRecording> split(List<LabelledRecording> recordings, double testShare) {
        Map<String, List<LabelledRecording>> patients = recordings.stream()
                .collect(groupingBy(recording -> recording.subject().id(), TreeMap::new, toList()));
        List<List<LabelledRecording>> queue = patients.values().stream()
                .sorted(Comparator.comparing(own -> !own.stream().allMatch(recording -> recording.side() == Side.TEST)))
                .toList();
        long quota = Math.round(testShare * recordings.size());
        Set<LabelledRecording> test = new HashSet<>();
        for (List<LabelledRecording> own : queue) {
            if (test.size() + own.size() <= quota) {
                test.addAll(own);
            }
        }
        if (test.isEmpty() && queue.size() > 1) {
            test.addAll(Collections.min(queue, Comparator.comparingInt(List::size)));
        }
        return recordings.stream()
                .map(recording -> recording.on(test.contains(recording) ? Side.TEST : Side.TRAIN))
                .toList();
    }
}
