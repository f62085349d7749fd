package org.auscult.learn.model;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;

/** The models that ship with Auscult. */
public final class StarterModels {

    private StarterModels() {}

    public static Optional<ModelBundle> of(Task task) {
        try (InputStream in = StarterModels.class.getResourceAsStream("/models/" + task.slug() + ".auscult")) {
            return in == null ? Optional.empty() : Optional.of(ModelBundle.read(in.readAllBytes()));
        } catch (IOException | DamagedBundleException e) {
            throw new IllegalStateException("The starter model for " + task.slug() + " cannot be read", e);
        }
    }
}
