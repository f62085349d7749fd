package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.auscult.annotation.Drawn.region;

import java.util.Map;
import java.util.stream.Stream;
import org.auscult.annotation.queue.Disagreement;
import org.auscult.base.JsonCodec;
import org.junit.jupiter.api.Test;

/** Who settles a disagreement. */
@OnSharedPortal
class AdjudicationIT extends WithTwoSpecialists {

    AdjudicationIT(SharedPortal shared) throws Exception {
        super(shared);
    }

    @Test
    void anAdjudicatorGivesNoOpinionAndTheFirstToFinishDecides() throws Exception {
        String recording = recording(0);
        String path = "annotations/" + recording;
        Specialist third = Specialist.join(shared, "third");
        first.submit(recording, WHEEZE);
        second.submit(recording);

        third.api().post(path + "/adjudicate", Map.of());
        first.api().post(path + "/adjudicate", Map.of()).isProblem(409, "One of the opinions is yours");
        assertThat(disagreement(first, recording).leftToOthers()).isTrue();
        Specialist fourth = Specialist.join(shared, "fourth");
        assertThat(disagreement(fourth, recording).adjudicators()).containsExactly("Test third");
        fourth.api().post(path + "/adjudicate", Map.of());
        assertThat(third.queue(recording)).isEmpty();
        assertThat(third.draft(recording).regions()).containsExactly(WHEEZE.asSuggestion());
        third.submit(recording, WHEEZE.asSuggestion()).isProblem(422, "Accept or delete");
        third.submit(recording, WHEEZE);

        fourth.submit(recording).isProblem(409, "Test third has adjudicated");
        second.submit(recording, region("stridor", 0, 1));
        assertThat(second.api().get(path + "/file/agreed").text()).isEqualTo("1.000000\t2.000000\tWheeze\n");
    }

    @Test
    void aPartyAdjudicatesWhenEveryoneElseHasSkipped() throws Exception {
        String recording = recording(0);
        first.submit(recording, WHEEZE);
        second.submit(recording);
        Rows.of(shared.portal()).execute("""
                        insert into worksheet (id, recording_id, specialist_id, state, opinion_given, adjudicating, json, revision, editor, saved_at)
                        select gen_random_uuid(), recording_id, a.id, 'SKIPPED', false, false, json, 1, '', now()
                        from worksheet, account a where recording_id = '%s' on conflict do nothing""".formatted(recording));

        assertThat(disagreement(first, recording).leftToOthers()).isFalse();
        assertThat(first.api()
                        .post("annotations/" + recording + "/adjudicate", Map.of())
                        .string("adjudicating"))
                .isEqualTo("true");
        first.submit(recording);
    }

    private static Disagreement disagreement(Specialist specialist, String recording) {
        return Stream.of(JsonCodec.GSON.fromJson(
                        specialist
                                .api()
                                .get("queue/disagreements?limit=200")
                                .json()
                                .get("items"),
                        Disagreement[].class))
                .filter(one -> one.recording().id().toString().equals(recording))
                .findFirst()
                .orElseThrow();
    }
}
