package org.auscult.learn.model;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.auscult.sound.SoundKind;

/** The models that ship with Auscult. */
public final class StarterModels {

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

    /** By a task's slug. The lung's quality check is an output of its model of findings. */
    public static Optional<ModelBundle> named(String name) {
        if (!name.matches("[a-z-]+")) {
            return Optional.empty();
        }
        String file = name.equals("lung-quality") ? Task.LUNG_FINDINGS.slug() : name;
        try (InputStream in = StarterModels.class.getResourceAsStream("/models/" + file + ".auscult")) {
            return in == null ? Optional.empty() : Optional.of(ModelBundle.read(in.readAllBytes()));
        } catch (IOException | DamagedBundleException e) {
            throw new IllegalStateException("The starter model for " + name + " cannot be read", e);
        }
    }
}
