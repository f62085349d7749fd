package org.auscult.lab.dataset;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.auscult.base.Paging;
import org.auscult.base.Slice;
import org.auscult.base.Text;
import org.jspecify.annotations.Nullable;

/** What a dataset would hold if it were frozen now. */
public final class Draft {

    static final String CONFLICTING = "Identical audio with conflicting labels";

    private final LabelMapping labelMapping;
    private final List<Candidate> offered;

    /** Before identical audio is removed and the split is made. */
    private final List<Candidate> chosen;

    private final List<Candidate> all = new ArrayList<>();

    Draft(
            CuratedDataset dataset,
            Collection<Candidate> candidates,
            List<Exclusion> exclusions,
            List<PreviousSplit> earlier) {
        this.labelMapping = LabelMapping.of(dataset, candidates);
        this.offered = List.copyOf(candidates);
        Map<String, String> reasons =
                exclusions.stream().collect(toMap(Exclusion::key, Exclusion::getReason, (a, b) -> a));
        List<Candidate> filtered = offered.stream()
                .map(one -> labelMapping.mapped(filtered(one, reasons)))
                .toList();
        this.chosen = filtered.stream().filter(Candidate::isIncluded).toList();
        List<Candidate> unique = withoutCopies(filtered);
        all.addAll(new Splitter(labelMapping, earlier)
                .split(unique.stream().filter(Candidate::isIncluded).toList()));
        unique.stream().filter(one -> !one.isIncluded()).forEach(all::add);
        all.sort(comparing(Candidate::patient)
                .thenComparing(one -> one.recording().audio()));
    }

    private Candidate filtered(Candidate candidate, Map<String, String> reasons) {
        return Optional.ofNullable(
                        reasons.getOrDefault(candidate.recordingId().toString(), reasons.get(candidate.patient())))
                .map(reason -> "Excluded: " + reason)
                .or(() -> labelMapping.curation().filter().objectionTo(candidate))
                .map(candidate::leftOutFor)
                .orElse(candidate);
    }

    /** Copies that agree stay if their patients differ, since they tie those patients together in the split. */
    private List<Candidate> withoutCopies(List<Candidate> filtered) {
        Map<String, Set<String>> classes = chosen.stream()
                .collect(groupingBy(one -> one.audio().fingerprint(), mapping(labelMapping::classOf, toSet())));
        Set<List<String>> seen = new HashSet<>();
        List<Candidate> unique = new ArrayList<>();
        for (Candidate one : filtered) {
            String sound = one.audio().fingerprint();
            if (classes.getOrDefault(sound, Set.of()).size() > 1) {
                unique.add(one.leftOutFor(CONFLICTING));
            } else {
                unique.add(
                        !one.isIncluded() || seen.add(List.of(one.patient(), sound))
                                ? one
                                : one.leftOutFor("Second copy"));
            }
        }
        return unique;
    }

    /** Each with its side. */
    List<Candidate> included() {
        return all.stream().filter(Candidate::isIncluded).toList();
    }

    /** By patient, with those that are left out. The search looks in names, patients, labels and causes. */
    public Slice<CandidateRow> recordings(@Nullable String search, Paging paging) {
        String wanted = Text.tidy(search).toLowerCase(Locale.ROOT);
        List<Candidate> found = all.stream()
                .filter(one -> Stream.of(
                                one.recording().audio(),
                                one.patient(),
                                one.recording().labels().diagnosis(),
                                one.leftOut())
                        .anyMatch(text -> text != null
                                && text.toString().toLowerCase(Locale.ROOT).contains(wanted)))
                .toList();
        return paging.of(found).map(CandidateRow::of);
    }

    public SourceSummary summary() {
        return new SourceSummary(
                counted(offered.stream().flatMap(labelMapping::labelsOf)),
                counted(offered.stream().map(one -> one.recording().device())),
                counted(offered.stream().map(Candidate::site)));
    }

    public Profile profile() {
        List<Candidate> included = included();
        return Profile.of(
                included,
                labelMapping,
                counted(all.stream().flatMap(one -> Stream.ofNullable(one.leftOut()))),
                Stream.concat(
                                labelMapping.warnings(offered),
                                new DraftAudit(labelMapping).warnings(chosen, included).stream())
                        .toList());
    }

    private static Map<String, Long> counted(Stream<String> names) {
        return names.collect(groupingBy(name -> name, TreeMap::new, counting()));
    }
}
