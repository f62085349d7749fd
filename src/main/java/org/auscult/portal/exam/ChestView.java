package org.auscult.portal.exam;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.clinic.term.ChestMap;
import org.auscult.clinic.term.Mark;
import org.auscult.label.Finding;
import org.auscult.label.Terms;
import org.auscult.sound.ChestSite;
import org.auscult.sound.SoundKind;

/** What the chest map shows at each position: the findings as they stand in the review. */
@Named
@RequestScoped
public class ChestView {

    public record Position(ChestMap.Spot spot, Mark mark, String heard) {}

    /** Recorded at the mouth, so they have no place on the drawing. */
    private static final List<ChestMap.Spot> VOICE = Stream.of(ChestSite.COUGH, ChestSite.BREATH, ChestSite.SPEECH)
            .map(site -> new ChestMap.Spot(site, 0, 0, Terms.site(site)))
            .toList();

    @Inject
    private ReviewForm review;

    @Inject
    private ExamPage page;

    public List<Position> getChest() {
        List<ChestSite> recorded = review.getRows().stream()
                .map(row -> row.getAnalysis().getRecording().getSite())
                .toList();
        return ChestMap.spotsFor(recorded).stream().map(this::position).toList();
    }

    /** No model listens to breath or speech, so they are shown only once they are recorded. */
    public List<Position> getVoice() {
        return VOICE.stream()
                .map(this::position)
                .filter(position -> position.spot.site() == ChestSite.COUGH || position.mark != Mark.EMPTY)
                .toList();
    }

    public Mark markOf(FindingsRow row) {
        return markOfAll(List.of(row));
    }

    /** For the button of a view, so that what the other view holds is not overlooked. */
    public Mark markOfKind(SoundKind kind) {
        return markOfAll(rowsAt(site -> site.kind() == kind));
    }

    private static Mark markOfAll(List<FindingsRow> rows) {
        Mark chosen =
                Mark.of(rows.stream().flatMap(row -> row.getChosen().stream()).toList(), !rows.isEmpty());
        boolean detected = rows.stream()
                .filter(row -> row.getChosen().isEmpty())
                .flatMap(row -> row.getAnalysis().getSuggestedFindings().stream())
                .anyMatch(Finding::isAbnormal);
        return detected && chosen != Mark.ABNORMAL ? Mark.DETECTED : chosen;
    }

    private List<FindingsRow> rowsAt(Predicate<ChestSite> sites) {
        return review.getRows().stream()
                .filter(row -> sites.test(row.getAnalysis().getRecording().getSite()))
                .toList();
    }

    public String heardIn(FindingsRow row) {
        if (!row.getChosen().isEmpty()) {
            return Terms.findings(row.getChosen());
        }
        return page.isForPhysician()
                ? "Not reviewed. Models: " + row.getAnalysis().getSummary()
                : row.getAnalysis().getQuality().label();
    }

    private Position position(ChestMap.Spot spot) {
        List<FindingsRow> rows = rowsAt(site -> site == spot.site());
        return new Position(
                spot,
                markOfAll(rows),
                rows.isEmpty()
                        ? "Not recorded"
                        : rows.stream().map(this::heardIn).distinct().collect(Collectors.joining("; ")));
    }
}
