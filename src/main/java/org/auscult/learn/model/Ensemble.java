package org.auscult.learn.model;

import java.util.Arrays;
import java.util.Map;
import org.auscult.sound.Sound;
import org.auscult.sound.synthetic.Synthesizer;
import org.jspecify.annotations.Nullable;

/** A bundle, loaded for inference. Loading is slow, and threads may share one. */
public final class Ensemble implements AutoCloseable {

    private final ModelBundle bundle;
    private final LoadedNetworks networks;

    /** Loaded only if no other model has given its answer. */
    private @Nullable Ensemble findings;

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
            Opinion opinion = ensemble.predict(sound, Map.of());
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

    /**
     * The sound must have this model's rate.
     *
     * @param known what other models made of the same sound, by their ids
     */
    public Opinion predict(Sound sound, Map<String, Opinion> known) {
        return bundle.model()
                .calibration()
                .interpret(bundle.model().design().classes(), networks.run(sound, findingsIn(sound, known)))
                .checkedAgainst(sound);
    }

    private float[] findingsIn(Sound sound, Map<String, Opinion> known) {
        ModelBundle source = bundle.model().findings();
        if (source == null) {
            return new float[0];
        }
        Opinion heard = known.get(source.id());
        if (heard == null) {
            Ensemble own = loaded(source);
            heard = own.predict(sound.resampled(own.rate()), Map.of());
        }
        return FindingsInput.of(heard.probabilities());
    }

    private synchronized Ensemble loaded(ModelBundle source) {
        if (findings == null) {
            findings = load(source);
        }
        return findings;
    }

    @Override
    public synchronized void close() {
        networks.close();
        if (findings != null) {
            findings.close();
        }
    }
}
