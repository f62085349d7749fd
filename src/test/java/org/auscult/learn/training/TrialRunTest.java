package org.auscult.learn.training;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.auscult.learn.TrialSets;
import org.auscult.learn.model.Task;
import org.auscult.learn.network.Schedule;
import org.auscult.learn.search.Fitness;
import org.auscult.learn.search.Outcome;
import org.auscult.learn.search.Slot;
import org.auscult.learn.search.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrialRunTest {

    private static final Origin WALL = TrialSets.narrow("wall-ensemble", "standard", 3.2);

    @TempDir
    Path folder;

    @Test
    void learnsAndGivesTheSameCurveFromCachedFeaturesAndAfterOtherTrials() throws Exception {
        assertThat(TrialSets.write(folder, 20, Task.LUNG_DISEASE, WALL))
                .isEqualTo("Features of 16 recordings, 0 of them from the cache");
        Outcome first = run("a-bilstm", Schedule.adam(0.01, 8, 12), List.of());
        assertThat(first.ending()).isEqualTo(Outcome.Ending.FINISHED);
        assertThat(first.fitness()).isEqualTo(1);
        // Guessing has a loss of 0.69, and can get four recordings right by luck.
        assertThat(first.curve().getLast().validationLoss()).isLessThan(0.6);

        assertThat(run("cnn-1d", Schedule.adam(1e30, 8, 5), List.of()).ending()).isEqualTo(Outcome.Ending.DIVERGED);
        Outcome hopeless = run("a-bilstm", Schedule.adam(0.01, 8, 12), List.of(1.5));
        assertThat(hopeless.ending()).isEqualTo(Outcome.Ending.STOPPED_EARLY);
        assertThat(hopeless.curve()).isEqualTo(first.curve().subList(0, 2));

        try (var cached = Files.list(folder.resolve("cache"))) {
            Files.write(cached.findFirst().orElseThrow(), new byte[0]);
        }
        assertThat(TrialSets.write(folder, 20, Task.LUNG_DISEASE, WALL)).endsWith(" 15 of them from the cache");
        assertThat(run("a-bilstm", Schedule.adam(0.01, 8, 12), List.of())).isEqualTo(first);
    }

    @Test
    void cachesBySettingsAndNotByLabels() throws Exception {
        TrialSets.write(folder, 10, Task.LUNG_DISEASE, WALL);
        assertThat(TrialSets.write(folder, 10, Task.LUNG_FINDINGS, WALL)).doesNotContain(" 0 of them");
        assertThat(TrialSets.write(folder, 10, Task.LUNG_DISEASE, TrialSets.narrow("wall-ensemble", "standard", 2)))
                .contains(" 0 of them");
    }

    @ParameterizedTest
    @CsvSource({
        "fdc-fusion, spectrogram, LUNG_DISEASE, fdc-2",
        "fdc-fusion, spectrogram, LUNG_DISEASE, fdc-fs",
        "lella-dcnn, standard, LUNG_DISEASE, dcnn",
        "findings, standard, LUNG_FINDINGS, crnn"
    })
    void triesBranchesFusionsDenoisersAndTimedLabels(String recipe, String variant, Task task, String network)
            throws Exception {
        TrialSets.write(folder, 8, task, TrialSets.narrow(recipe, variant, 6.4));
        Outcome outcome = run(network, Schedule.adam(0.001, 8, 2), List.of());
        assertThat(outcome.ending()).isEqualTo(Outcome.Ending.FINISHED);
        assertThat(outcome.curve()).hasSize(2);
    }

    private Outcome run(String network, Schedule schedule, List<Double> bar) throws IOException {
        return TrialRun.of(
                folder.resolve("trials.zip"),
                new Trial(new Slot(network, 1, 1, 1), schedule, Fitness.BALANCED_ACCURACY, bar),
                epoch -> {});
    }
}
