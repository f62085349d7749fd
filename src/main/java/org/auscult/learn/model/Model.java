package org.auscult.learn.model;

import java.util.List;
import org.auscult.learn.Parallel;
import org.auscult.learn.data.Decoding;
import org.auscult.learn.data.Example;
import org.auscult.learn.evaluation.Prediction;
import org.auscult.sound.Quality;
import org.auscult.sound.Sound;

/** A trained model: all that decides its answers. */
public record Model(Task task, Design design, List<Member> members, Calibration calibration, DoubtRules screen) {

    /** How its audio must be decoded. */
    public Decoding decoding() {
        return new Decoding(task.kind(), design.frontEnd().rate(), design.preprocessing());
    }

    /** Answers for labelled examples, as an analysis of each would. */
    public List<Prediction> predict(List<Example> examples, Parallel parallel) {
        try (LoadedNetworks networks = new LoadedNetworks(design, members)) {
            return parallel.map(examples, example -> {
                Sound sound = example.sound().get().resampled(design.frontEnd().rate());
                Opinion opinion = calibration
                        .interpret(design.classes(), networks.run(sound))
                        .checkedAgainst(sound);
                return opinion.about(example, qualityOf(example, sound, opinion));
            });
        }
    }

    private Quality qualityOf(Example example, Sound sound, Opinion opinion) {
        if (screen.doubtAbout(sound, opinion)
                .filter(doubt -> doubt.declines(task.kind()))
                .isPresent()) {
            return Quality.NOISY;
        }
        return example.quality().or(screen.qualityOf(opinion.marks()));
    }
}
