package org.auscult.lab.retraining;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.auscult.base.JsonCodec;
import org.auscult.lab.BundleJsonConverter;
import org.auscult.learn.network.Schedule;
import org.auscult.learn.recipe.Network;
import org.auscult.learn.search.Sampler;
import org.auscult.learn.search.SearchPlan;
import org.auscult.learn.training.Origin;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/**
 * A retraining's request with all its defaults filled in, so that a later release resumes the same run.
 *
 * @param startModelId the model whose weights it begins with
 * @param search null if the recipe's own settings are used
 * @param improvement absent unless it was started as one
 */
public record RetrainingSettings(
        Preset preset,
        Origin.Scratch design,
        @Nullable UUID startModelId,
        @Nullable SearchPlan search,
        @Nullable Integer segmentsPerEpoch,
        long seed,
        @Nullable Improvement improvement) {

    /** A trained model has no need of the networks that only prepare others. */
    public List<Network> networks() {
        return startModelId == null ? design.plan().networks() : design.plan().members();
    }

    /** What the final training uses in place of the recipe's own settings, if there was no search. */
    Map<String, Schedule> schedules() {
        return improvement == Improvement.FINE_TUNE
                ? networks().stream()
                        .collect(Collectors.toMap(Network::name, network -> Improvement.fineTuning(network.schedule())))
                : Map.of();
    }

    public int trials() {
        return search == null ? 0 : search.trialsPerNetwork() * networks().size();
    }

    @Immutable
    public static class Converter extends BundleJsonConverter<RetrainingSettings> {
        @Override
        protected void upgrade(JsonObject stored) {
            if (stored.has("search")) {
                JsonCodec.fillIn(stored.get("search"), Map.of("sampler", Sampler.SWARM));
            }
        }
    }
}
