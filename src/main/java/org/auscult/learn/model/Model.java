package org.auscult.learn.model;

import java.util.List;
import org.auscult.learn.data.Example;
import org.auscult.learn.evaluation.Prediction;
import org.auscult.sound.Quality;
import org.auscult.sound.Sound;

/** All that decides a model's answers. */
public record Model(Task task, Design design, List<Member> members, Calibration calibration, Screen screen) {

    /** Answers for labelled examples, as an analysis of each would. */
    public List<Prediction> predict(List<Example> examples) {
        try (Committee committee = new Committee(design, members)) {
            return examples.stream()
                    .map(example -> {
                        Sound sound = example.sound().get();
                        Opinion opinion = calibration.interpret(design.classes(), committee.hear(sound));
                        boolean abstained = example.quality() != Quality.OK
                                || screen.doubtAbout(sound, opinion).isPresent();
                        return opinion.about(example, abstained);
                    })
                    .toList();
        }
    }
}
