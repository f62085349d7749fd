package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.auscult.learn.TrialSets;
import org.auscult.learn.model.Task;
import org.auscult.learn.network.Schedule;
import org.auscult.learn.search.Fitness;
import org.auscult.learn.search.Outcome;
import org.auscult.learn.search.Search;
import org.auscult.learn.search.SearchPlan;
import org.auscult.learn.search.Space;
import org.auscult.learn.search.Trial;
import org.auscult.learn.search.Trials;
import org.auscult.learn.training.Origin;
import org.auscult.learn.worker.Launcher;
import org.auscult.learn.worker.Order;
import org.auscult.learn.worker.Reply;
import org.auscult.learn.worker.SparkHome;
import org.auscult.learn.worker.WorkerPool;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The same search on local workers and on a standalone cluster, each of which loses a worker on the way. */
class SparkIT {

    private static final Origin WALL = TrialSets.narrow("wall-ensemble", "standard", 3.2);
    private static final String CLASS_PATH = System.getProperty("java.class.path");

    private record Result(Map<String, Schedule> winners, List<Outcome> outcomes) {}

    private final List<Process> daemons = new ArrayList<>();
    private Path folder;

    @Test
    @Timeout(900)
    void aClusterFindsWhatLocalWorkersFind() throws Exception {
        Path libraries = Path.of(System.getProperty("auscult.spark"));
        assumeTrue(Files.isDirectory(libraries.resolve("jars")), "Spark's libraries, which ./auscult test fetches");
        folder = Files.createDirectories(Portal.newFolder());
        TrialSets.write(folder, 20, Task.LUNG_DISEASE, WALL);

        List<ProcessHandle> killed = new ArrayList<>();
        Result local = search(Launcher.workers(CLASS_PATH, folder, 2), reply -> {
            if (reply instanceof Reply.Learned && killed.isEmpty()) {
                ProcessHandle.current()
                        .children()
                        .filter(child -> child.info().commandLine().orElse("").contains(folder.toString()))
                        .forEach(killed::add);
                killed.forEach(ProcessHandle::destroyForcibly);
            }
        });
        assertThat(killed).hasSize(2);

        var spark = new SparkHome(libraries, "127.0.0.1", "test-secret");
        int port = Portal.freePort();
        String master = "spark://127.0.0.1:" + port;
        start(spark.master(port, 0), "master", "Starting Spark master at " + master);
        Process first = start(spark.worker(master, 1, folder.resolve("first")), "first", "Successfully registered");
        Process second = start(spark.worker(master, 1, folder.resolve("second")), "second", "Successfully registered");
        Result clustered = search(spark.driver(master, CLASS_PATH, folder), reply -> {
            if (reply instanceof Reply.Tried && first.isAlive() && second.isAlive()) {
                kill(hasRunATrial("first") ? first : second);
            }
        });

        assertThat(first.isAlive()).isNotEqualTo(second.isAlive());
        assertThat(List.of("first", "second")).allMatch(this::hasRunATrial);
        assertThat(local.outcomes()).hasSizeGreaterThan(20).allMatch(Outcome::hasFitness);
        assertThat(clustered).isEqualTo(local);
    }

    @AfterEach
    void endDaemons() {
        daemons.forEach(SparkIT::kill);
    }

    private Process start(ProcessBuilder daemon, String name, String ready) throws IOException {
        Path log = folder.resolve(name + ".log");
        daemons.add(
                daemon.redirectErrorStream(true).redirectOutput(log.toFile()).start());
        await().atMost(Portal.PATIENCE)
                .until(() -> Files.readString(log).contains(ready)
                        || !daemons.getLast().isAlive());
        assertThat(log).content().contains(ready);
        return daemons.getLast();
    }

    /** An executor fetches the trial set with its first task. */
    private boolean hasRunATrial(String worker) {
        return Arrays.stream(folder.resolve(worker).toFile().listFiles())
                .flatMap(application -> Arrays.stream(application.listFiles()))
                .anyMatch(executor -> new File(executor, "trials.zip").exists());
    }

    private static void kill(Process daemon) {
        List<ProcessHandle> executors = daemon.descendants().toList();
        daemon.destroyForcibly().onExit().join();
        executors.forEach(ProcessHandle::destroyForcibly);
    }

    private Result search(WorkerPool pool, Consumer<Reply> meddler) {
        List<Outcome> all = new ArrayList<>();
        var trials = new Trials() {
            @Override
            public List<Outcome> run(List<Trial> some) {
                Outcome[] outcomes = new Outcome[some.size()];
                try {
                    pool.run(
                            some.stream()
                                    .map(trial -> new Order.Try(folder.resolve("trials.zip"), trial))
                                    .toList(),
                            (reply, number) -> {
                                meddler.accept(reply);
                                if (reply.isFinal()) {
                                    assertThat(reply).isInstanceOf(Reply.Tried.class);
                                    outcomes[number] = ((Reply.Tried) reply).outcome();
                                }
                            });
                } catch (IOException | InterruptedException e) {
                    throw new IllegalStateException(e);
                }
                all.addAll(Arrays.asList(outcomes));
                return List.of(outcomes);
            }

            @Override
            public void repeated(Trial trial, Outcome outcome) {
                all.add(outcome);
            }
        };
        try (pool) {
            var plan = new SearchPlan(3, 3, 1, new Space(8, 16, 2, 4), Fitness.BALANCED_ACCURACY, false, 7);
            return new Result(Search.winners(WALL.plan().members(), plan, trials), all);
        }
    }
}
