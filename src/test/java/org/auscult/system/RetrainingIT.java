package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonElement;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

@OnSharedPortal
class RetrainingIT {

    private static SharedPortal shared;
    private static Client admin;
    private static String version;

    @BeforeAll
    static void freeze(SharedPortal portal) throws Exception {
        shared = portal;
        admin = portal.admin();
        version = SyntheticDataset.frozenBy(admin, 700);
    }

    @Test
    void cancellingEndsTheWorkersAndResumingKeepsTheFinishedTrials() throws Exception {
        Set<String> started = admin.idsOfThreePostsAtOnce("retrainings", request("particles", 50, "iterations", 100));
        assertThat(started).hasSize(1);
        String run = "retrainings/" + started.iterator().next();
        await().atMost(Portal.PATIENCE).until(() -> finishedTrials(admin, run).size() >= 2);
        assertThat(workers()).isNotEmpty();

        cancel(run);
        List<JsonElement> before = finishedTrials(admin, run);
        assertThat(admin.get(run + "/trials?limit=200").text()).doesNotContain("running");
        admin.post(run + "/cancel", Map.of()).isProblem(409, "already ended");

        admin.post(run + "/resume", Map.of());
        await().atMost(Portal.PATIENCE).until(() -> finishedTrials(admin, run).size() > before.size());
        cancel(run);
        assertThat(finishedTrials(admin, run)).containsAll(before);
    }

    @Test
    void theCommandGoesOnFromTheActiveModelWithOtherClasses() throws Exception {
        Portal.Outcome retrained = Portal.run(
                "retrain",
                version,
                "--from-active",
                "--preset",
                "check",
                "--search",
                "none",
                "--data",
                shared.portal().data().toString());

        assertThat(retrained.status()).as(retrained.err()).isZero();
        assertThat(retrained.err()).contains("About ", "Training, calibrating and testing");
        assertThat(admin.get("models/" + retrained.out().strip()).string("status"))
                .isEqualTo("candidate");
        assertThat(admin.get("models/" + retrained.out().strip() + "/card").text())
                .contains("the dataset version's split")
                .doesNotContain("publisher");
    }

    @Test
    void namesWhatIsWrongWithARequest() {
        admin.post("retrainings", Map.of()).isProblem(422, "Choose a frozen dataset version");
        admin.post("retrainings", request("recipe", "other")).isProblem(422, "There is no recipe 'other'");
        admin.post("retrainings", request("particles", 1)).isProblem(422, "from 2 to 50 particles");
        admin.post("retrainings", request("fromActive", true, "width", 1)).isProblem(422, "The active model decides");
        assertThat(shared.physician().post("retrainings", request()).status()).isEqualTo(403);
    }

    /** Each with the time that it took, by which a trial that ran again would show. */
    static List<JsonElement> finishedTrials(Client admin, String run) {
        assertThat(admin.get(run).string("stage")).as(admin.get(run).text()).isNotEqualTo("failed");
        return admin.get(run + "/trials?limit=200").json().getAsJsonArray("items").asList().stream()
                .filter(trial ->
                        trial.getAsJsonObject().get("state").getAsString().equals("finished"))
                .toList();
    }

    private static void cancel(String run) {
        assertThat(admin.post(run + "/cancel", Map.of()).status()).isEqualTo(204);
        assertThat(admin.get(run).string("stage")).isEqualTo("cancelled");
        await().atMost(Portal.PATIENCE).until(() -> workers().isEmpty());
    }

    private static List<ProcessHandle> workers() throws Exception {
        long pid = Long.parseLong(Files.readString(shared.portal().data().resolve("run/portal.pid")));
        return ProcessHandle.of(pid).orElseThrow().children().toList();
    }

    private static Map<Object, Object> request(Object... settings) {
        Map<Object, Object> request = new HashMap<>(Map.of("datasetVersionId", version, "preset", "check"));
        for (int i = 0; i < settings.length; i += 2) {
            request.put(settings[i], settings[i + 1]);
        }
        return request;
    }
}
