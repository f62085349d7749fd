package org.auscult.learn.model;

import java.util.List;
import org.auscult.learn.Parallel;
import org.auscult.learn.data.Decoding;
import org.auscult.learn.data.Example;
import org.auscult.learn.evaluation.Prediction;
import org.auscult.sound.Quality;
import org.auscult.sound.Sound;
import org.jspecify.annotations.Nullable;

/**
 * A trained model: all that decides its answers.
 *
 * @param findings the model whose answer its networks get, if they do
 */
public record Model(
        Task task,
        Design design,
        List<Member> members,
        Calibration calibration,
        DoubtRules screen,
        @Nullable ModelBundle findings) {
    public Model with(List<Member> others) {
        return new Model(task, design, others, calibration, screen, findings);
    }

    public Model with(Calibration other) {
        return new Model(task, design, members, other, screen, findings);
    }

    /** How its audio must be decoded. */
    public Decoding decoding() {
        return new Decoding(task.kind(), design.frontEnd().rate(), design.preprocessing());
    }

    /** Answers for labelled examples, as an analysis of each would. */
    public List<Prediction> predict(List<Example> given, Parallel parallel) {
        List<Example> examples = completed(given, parallel);
        try (LoadedNetworks networks = new LoadedNetworks(design, members)) {
            return parallel.map(examples, example -> {
                Sound sound = example.sound().get().resampled(design.frontEnd().rate());
                Opinion opinion = calibration
                        .interpret(design.classes(), networks.run(sound, example.findings()))
                        .checkedAgainst(sound);
                return opinion.about(example, qualityOf(example, sound, opinion));
            });
        }
    }

    /** With all that the networks get. */
    public List<Example> completed(List<Example> examples, Parallel parallel) {
        return findings == null || examples.stream().allMatch(example -> example.findings().length > 0)
                ? examples
                : FindingsInput.addTo(examples, findings, parallel);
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
