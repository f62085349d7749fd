package org.auscult.learn.model;

import java.util.Arrays;
import org.auscult.sound.Sound;
import org.auscult.sound.synthetic.Synthesizer;

/** A bundle, loaded for inference. Loading is slow, and threads may share one. */
public final class Ensemble implements AutoCloseable {

    private final ModelBundle bundle;
    private final LoadedNetworks networks;

    private Ensemble(ModelBundle bundle) {
        this.bundle = bundle;
        this.networks =
                new LoadedNetworks(bundle.model().design(), bundle.model().members());
    }

    public static Ensemble load(ModelBundle bundle) {
        return new Ensemble(bundle);
    }

    /** Tries a bundle from outside on a made-up sound, which shows whether its parts fit together. */
    public static void verify(ModelBundle bundle) throws DamagedBundleException {
        try (Ensemble ensemble = load(bundle)) {
            bundle.checkTensors(ensemble.networks.tensors());
            Sound sound = Synthesizer.breathing(4, 0).resampled(ensemble.rate());
            Opinion opinion = ensemble.predict(sound);
            if (!Arrays.stream(opinion.probabilities()).allMatch(Double::isFinite)) {
                throw new IllegalArgumentException("its networks give no valid numbers");
            }
            bundle.model().screen().doubtAbout(sound, opinion);
        } catch (RuntimeException e) {
            throw new DamagedBundleException("The model bundle cannot be used: " + e.getMessage(), e);
        }
    }

    public ModelBundle bundle() {
        return bundle;
    }

    public int rate() {
        return bundle.model().design().frontEnd().rate();
    }

    /** The sound must have this model's rate. */
    public Opinion predict(Sound sound) {
        return bundle.model()
                .calibration()
                .interpret(bundle.model().design().classes(), networks.run(sound))
                .checkedAgainst(sound);
    }

    @Override
    public void close() {
        networks.close();
    }
}
