package org.auscult.cli.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.auscult.cli.Run;
import org.auscult.learn.Json;
import org.auscult.learn.model.ModelCard;

/** Calls the command {@code train}. */
final class Trainings {

    private Trainings() {}

    static ModelCard card(String task, Path data, Path out, String options) {
        Run run = run(task, data, out, options);
        assertThat(run.status()).as(run.err()).isZero();
        return Json.read(run.out(), ModelCard.class);
    }

    static Run run(String task, Path data, Path out, String options) {
        return Run.of(Stream.concat(
                        Stream.of("train", data, "--task", task, "--json", "--out", out),
                        Stream.of(options.split(" ", -1)))
                .toArray());
    }
}
