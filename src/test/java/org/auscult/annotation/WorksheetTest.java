package org.auscult.annotation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.auscult.annotation.label.Grade;
import org.auscult.annotation.label.Labelling;
import org.auscult.annotation.label.RegionOrigin;
import org.auscult.annotation.label.SoundRegion;
import org.auscult.clinic.Examples;
import org.auscult.sound.TimeSpan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorksheetTest {
    private static final Instant NOW = Instant.parse("2026-03-04T10:00:00Z");
    private static final SoundRegion WHEEZE = new SoundRegion("wheeze", 1, 2, RegionOrigin.PERSON, false, null);
    private static final Labelling FINISHED = new Labelling(List.of(WHEEZE), Grade.GOOD, null, "");

    private final Worksheet sheet = new Worksheet(UUID.randomUUID(), UUID.randomUUID(), NOW);

    @Test
    void eachSaveIsARevisionAndShowsNoOtherOpinion() {
        sheet.save(FINISHED, "tab", NOW.plusSeconds(5));

        assertThat(sheet.getRevision()).isOne();
        assertThat(sheet.getLabelling()).isEqualTo(FINISHED);
        assertThat(sheet.getSavedAt()).isEqualTo(NOW.plusSeconds(5));
        assertThat(sheet.maySeeOthers()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"1, other, true", ", other, true", "0, tab, true", "0, other, false", "0, '', false"})
    void anEditOfAnOldRevisionIsRefusedUnlessItRepeatsTheEditorsOwn(Integer revision, String editor, boolean allowed) {
        sheet.save(FINISHED, "tab", NOW);

        if (allowed) {
            assertThatCode(() -> sheet.requireCurrent(revision, editor)).doesNotThrowAnyException();
        } else {
            assertThatThrownBy(() -> sheet.requireCurrent(revision, editor)).hasMessageContaining("another tab");
        }
    }

    @Test
    void aSubmissionNeedsAQualityAndNoOpenSuggestion() {
        assertThatThrownBy(() -> sheet.submit(Labelling.EMPTY, "", NOW)).hasMessageContaining("quality");
        assertThatThrownBy(() ->
                        sheet.submit(new Labelling(List.of(WHEEZE.asSuggestion()), Grade.GOOD, null, ""), "", NOW))
                .hasMessageContaining("1 left");
        assertThat(sheet.maySeeOthers()).isFalse();
    }

    @Test
    void aSubmissionBecomesADraftAgainOnlyByARealChange() {
        sheet.submit(FINISHED, "", NOW);
        sheet.save(FINISHED, "", NOW);
        assertThat(sheet.getState()).isEqualTo(WorksheetState.SUBMITTED);

        sheet.save(Labelling.EMPTY, "", NOW);
        assertThat(sheet.getState()).isEqualTo(WorksheetState.DRAFT);
        assertThat(sheet.maySeeOthers()).isTrue();
    }

    @Test
    void aSkipNeedsAReasonAndKeepsTheDraft() {
        sheet.save(FINISHED, "", NOW);
        assertThatThrownBy(() -> sheet.skip(" ", NOW)).hasMessage("The reason is missing.");

        sheet.skip("Too noisy", NOW);
        assertThat(sheet.getState()).isEqualTo(WorksheetState.SKIPPED);
        assertThat(sheet.getSkipReason()).isEqualTo("Too noisy");
        assertThat(sheet.getLabelling()).isEqualTo(FINISHED);

        sheet.save(FINISHED, "", NOW);
        assertThat(sheet.getSkipReason()).isNull();
    }

    @Test
    void aRejectedSuggestionComesBackOnlyOnRequest() {
        SoundRegion crackle = SoundRegion.suggested("crackle", new TimeSpan(3, 4), RegionOrigin.MODEL);
        List<SoundRegion> suggestions = List.of(WHEEZE.asSuggestion(), crackle);
        sheet.prefill(suggestions, false, NOW);
        sheet.save(FINISHED, "", NOW);

        sheet.prefill(suggestions, false, NOW);
        assertThat(sheet.getLabelling()).isEqualTo(FINISHED);

        sheet.prefill(suggestions, true, NOW);
        assertThat(sheet.getLabelling().regions()).containsExactly(WHEEZE, crackle);
    }

    @Test
    void anOpinionIsPrefilledEvenIfTheModelSuggestedNothing() {
        sheet.save(FINISHED, "", NOW);
        assertThat(new Submission(sheet, Examples.PHYSICIAN, 1).isPrefilled()).isFalse();

        sheet.prefill(List.of(), false, NOW);
        assertThat(new Submission(sheet, Examples.PHYSICIAN, 1).isPrefilled()).isTrue();
    }

    @Test
    void anAdjudicationNeverReplacesADraft() {
        sheet.save(FINISHED, "", NOW);

        assertThatThrownBy(() -> sheet.adjudicateFrom(Labelling.EMPTY, NOW)).hasMessageContaining("draft of your own");
    }

    @Test
    void whoeverHasSeenTheOpinionsCannotSkip() {
        sheet.adjudicateFrom(FINISHED, NOW);

        assertThat(sheet.maySeeOthers()).isTrue();
        assertThatThrownBy(() -> sheet.skip("Hard", NOW)).hasMessageContaining("cannot be skipped");
    }
}
