package org.auscult.learn.model;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.auscult.sound.SoundKind;

/** The models that ship with Auscult. */
public final class StarterModels {

    public static final String LUNG_QUALITY = "lung-quality";

    private StarterModels() {}

    public static List<ModelBundle> of(SoundKind kind) {
        return Arrays.stream(Task.values())
                .filter(task -> task.kind() == kind)
                .flatMap(task -> of(task).stream())
                .toList();
    }

    public static Optional<ModelBundle> of(Task task) {
        return named(task.slug());
    }

    /** The model that tells usable breathing from other sound. It belongs to no task, and cannot be replaced. */
    public static ModelBundle lungQuality() {
        return named(LUNG_QUALITY).orElseThrow();
    }

    /** By a task's slug, or {@link #LUNG_QUALITY}. */
    public static Optional<ModelBundle> named(String name) {
        if (!name.matches("[a-z-]+")) {
            return Optional.empty();
        }
        try (InputStream in = StarterModels.class.getResourceAsStream("/models/" + name + ".auscult")) {
            return in == null ? Optional.empty() : Optional.of(ModelBundle.read(in.readAllBytes()));
        } catch (IOException | DamagedBundleException e) {
            throw new IllegalStateException("The starter model for " + name + " cannot be read", e);
        }
    }
}
