package org.auscult.lab.dataset;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.auscult.annotation.AgreedAnnotations;
import org.auscult.annotation.Blinding;
import org.auscult.clinic.question.Redaction;
import org.auscult.clinic.recording.Recording;
import org.auscult.clinic.report.ReportContent;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Labels;

/**
 * Gathers what a dataset's sources offer, in a fixed number of queries. A later import's labels replace an earlier
 * one's, and the specialists' agreed result replaces the labels that it covers.
 */
@ApplicationScoped
public class Candidates {

    public record Item(UUID importId, String importName, UUID recordingId, LabelledRecording labelled) {}

    @Inject
    private DatasetContentRepository content;

    @Inject
    private AgreedAnnotations annotations;

    @Inject
    private Blinding blinding;

    Collection<Candidate> of(CuratedDataset dataset) {
        Curation curation = dataset.getCuration();
        Map<UUID, StoredSound> sounds = new LinkedHashMap<>();
        content.usable(dataset.getTask().kind()).forEach(sound -> sounds.put(sound.id(), sound));
        for (Recording recording :
                content.withADeviceOfOnePatient(dataset.getTask().kind())) {
            sounds.computeIfPresent(
                    recording.getId(), (id, sound) -> sound.withDevice(Redaction.of(sound.device(), recording)));
        }
        Map<UUID, List<Candidate>> offered = imported(curation.imports(), sounds);
        if (curation.reviews()) {
            offered.putAll(reviewed(sounds));
        }
        Map<UUID, Labels> agreed = curation.annotations() ? annotations.of(sounds.keySet()) : Map.of();
        Set<UUID> withheld = blinding.withheld();

        List<Candidate> all = new ArrayList<>();
        sounds.forEach((id, sound) -> {
            Labels annotation = agreed.get(id);
            List<Candidate> told = offered.getOrDefault(id, List.of());
            if (annotation == null) {
                all.addAll(told);
            } else if (withheld.contains(id)) {
                told.forEach(
                        one -> all.add(one.leftOutFor("Hidden until you give your opinion or its campaign closes")));
            } else {
                (told.isEmpty() ? List.of(sound.labelled(annotation)) : told)
                        .forEach(one -> all.add(one.annotatedAs(annotation)));
            }
        });
        return all;
    }

    /** One import can hold a subject's sound twice, and both stay, since their labels may conflict. */
    private Map<UUID, List<Candidate>> imported(List<UUID> imports, Map<UUID, StoredSound> sounds) {

        Map<UUID, UUID> latestImport = new HashMap<>();
        Map<UUID, List<Candidate>> offered = new HashMap<>();
        for (Item item : content.itemsOf(imports)) {
            StoredSound sound = sounds.get(item.recordingId());
            if (sound != null
                    && latestImport
                            .computeIfAbsent(sound.id(), id -> item.importId())
                            .equals(item.importId())) {
                offered.computeIfAbsent(sound.id(), id -> new ArrayList<>())
                        .add(sound.candidate(item.importName(), item.labelled()));
            }
        }
        return offered;
    }

    private Map<UUID, List<Candidate>> reviewed(Map<UUID, StoredSound> sounds) {
        Map<UUID, List<Candidate>> reviewed = new HashMap<>();
        for (ReportContent report : content.releasedReports()) {
            for (ReportContent.Entry entry : report.recordings()) {
                StoredSound sound = sounds.get(entry.id());
                if (sound != null) {
                    reviewed.put(
                            entry.id(),
                            List.of(sound.labelled(ReviewLabels.of(report, entry))
                                    .reportedIn(report.id())));
                }
            }
        }
        return reviewed;
    }
}
