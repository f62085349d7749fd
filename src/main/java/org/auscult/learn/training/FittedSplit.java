package org.auscult.learn.training;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.auscult.learn.Parallel;
import org.auscult.learn.data.Dataset;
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
 * A finished model and its no-audio baselines, made from the training and validation parts of one split.
 *
 * @param validation answers for the validation patients, from before any refit
 */
record FittedSplit(
        Split split, Model model, List<Prediction> validation, Guesser guesser, Map<String, ModelCard.Run> runs) {

    static FittedSplit on(Split split, Dataset dataset, Options options, Parallel parallel, Consumer<String> progress) {
        SplitTrainer trainer = new SplitTrainer(options, dataset, split, parallel, progress);
        List<Member> initial = trainer.initialMembers();
        List<Member> members = trainer.train(initial);

        progress.accept("Calibrating on the validation patients");
        Model model = calibrated(options.task(), trainer.design(), members, split, parallel);
        List<Prediction> validation = model.predict(split.validation(), parallel);
        if (options.refit()) {
            // The calibration stays: it could not be fitted on patients whom the networks have heard.
            List<Member> refitted = trainer.refit(initial, Split.usable(split.heard()));
            model = new Model(model.task(), model.design(), refitted, model.calibration(), model.screen());
        }
        List<Example> learned = options.refit() ? split.heard() : split.training();
        return new FittedSplit(
                split, model, validation, Guesser.learn(dataset.classes(), Split.usable(learned)), trainer.runs());
    }

    private static Model calibrated(Task task, Design design, List<Member> members, Split split, Parallel parallel) {
        List<Example> validation = Split.usable(split.validation());
        List<Hearing> hearings;
        try (Committee committee = new Committee(design, members)) {
            hearings = parallel.map(
                    validation, example -> committee.hear(example.sound().get()));
        }
        Calibration calibration = new Calibrator(design.classes(), validation, hearings).fit();
        Screen screen = ScreenFitter.fit(
                split,
                parallel,
                hearings.stream()
                        .map(hearing -> calibration.interpret(design.classes(), hearing))
                        .toList());
        return new Model(task, design, members, calibration, screen);
    }
}
