package org.auscult.learn.training;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Example;
import org.auscult.learn.data.Split;
import org.auscult.learn.evaluation.Guesser;
import org.auscult.learn.evaluation.Prediction;
import org.auscult.learn.model.Calibration;
import org.auscult.learn.model.Committee;
import org.auscult.learn.model.Design;
import org.auscult.learn.model.Hearing;
import org.auscult.learn.model.Member;
import org.auscult.learn.model.Model;
import org.auscult.learn.model.ModelCard;
import org.auscult.learn.model.Screen;
import org.auscult.learn.model.Task;

/**
 * A finished model and its no-audio rivals, made from the training and validation parts of one split.
 *
 * @param validation answers for the validation patients, from before any refit
 */
record FittedSplit(Split split, Model model, List<Prediction> validation, Guesser guesser, Map<String, ModelCard.Run> runs) {

    static FittedSplit on(Split split, Classes classes, Options options, Consumer<String> progress) {
        SplitTrainer course = new SplitTrainer(options, classes, split, progress);
        List<Member> beginners = course.beginners();
        List<Member> members = course.train(beginners);

        progress.accept("Calibrating on the validation patients");
        Model model = calibrated(options.task(), course.design(), members, split);
        List<Prediction> validation = model.predict(split.validation());
        if (options.refit()) {
            // The calibration stays: it could not be fitted on patients whom the networks have heard.
            List<Member> refitted = course.refit(beginners, Split.usable(split.heard()));
            model = new Model(model.task(), model.design(), refitted, model.calibration(), model.screen());
        }
        List<Example> learned = options.refit() ? split.heard() : split.training();
        return new FittedSplit(split, model, validation, Guesser.learn(classes, Split.usable(learned)), course.runs());
    }

    private static Model calibrated(Task task, Design design, List<Member> members, Split split) {
        List<Example> validation = Split.usable(split.validation());
        List<Hearing> hearings;
        try (Committee committee = new Committee(design, members)) {
            hearings = validation.stream()
                    .map(example -> committee.hear(example.sound().get()))
                    .toList();
        }
        Calibration calibration = new Calibrator(design.classes(), validation, hearings).fit();
        Screen screen = ScreenFitter.fit(
                split,
                hearings.stream()
                        .map(hearing -> calibration.interpret(design.classes(), hearing))
                        .toList());
        return new Model(task, design, members, calibration, screen);
    }
}
