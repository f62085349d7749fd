package org.auscult.learn.training;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Example;
import org.auscult.learn.data.Split;
import org.auscult.learn.evaluation.Guesser;
import org.auscult.learn.model.Calibration;
import org.auscult.learn.model.Committee;
import org.auscult.learn.model.Hearing;
import org.auscult.learn.model.Member;
import org.auscult.learn.model.Model;
import org.auscult.learn.model.ModelCard;
import org.auscult.learn.model.Screen;

/** A finished model and its no-audio rivals, made from the training and validation parts of one split. */
record Fitted(Split split, Model model, Guesser guesser, Map<String, ModelCard.Run> runs) {

    static Fitted on(Split split, Classes classes, Options options, Consumer<String> progress) {
        Course course = new Course(options, classes, split, progress);
        List<Member> members = course.train();

        progress.accept("Calibrating on the validation patients");
        List<Example> validation = Split.usable(split.validation());
        List<Hearing> hearings;
        try (Committee committee = new Committee(course.design(), members)) {
            hearings = validation.stream()
                    .map(example -> committee.hear(example.sound().get()))
                    .toList();
        }
        Calibration calibration = new Calibrator(classes, validation, hearings).fit();
        Screen screen = ScreenFitter.fit(
                split,
                hearings.stream()
                        .map(hearing -> calibration.interpret(classes, hearing))
                        .toList());
        return new Fitted(
                split,
                new Model(options.task(), course.design(), members, calibration, screen),
                Guesser.learn(classes, Split.usable(split.training())),
                course.runs());
    }

    Stream<Example> heard() {
        return Stream.concat(split.training().stream(), split.validation().stream());
    }
}
