package org.auscult.registry;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.auscult.learn.model.Task;

/**
 * How the results of stored models are to be read, as of now.
 *
 * @param chosen the modes that an administrator has set
 * @param unproven the names of the models that may not advise, whatever their task's mode
 * @param thresholds by the name of the model
 */
public record ModelPolicy(Map<Task, ModelMode> chosen, Set<String> unproven, Map<String, Thresholds> thresholds)
        implements Serializable {

    /** For someone who is shown no model's result. */
    public static final ModelPolicy NO_MODELS = new ModelPolicy(
            Arrays.stream(Task.values()).collect(Collectors.toMap(task -> task, task -> ModelMode.OFF)),
            Set.of(),
            Map.of());

    static ModelPolicy of(List<TaskMode> chosen, List<StoredModel> models) {
        return new ModelPolicy(
                chosen.stream().collect(Collectors.toMap(TaskMode::task, TaskMode::mode)),
                models.stream()
                        .filter(model -> !model.mayAdvise())
                        .map(StoredModel::getBundleId)
                        .collect(Collectors.toSet()),
                models.stream().collect(Collectors.toMap(StoredModel::getBundleId, StoredModel::thresholds)));
    }

    public ModelMode modeOf(Task task, String model) {
        // Cough classifiers have not held up outside the collections that they were trained on.
        ModelMode mode = chosen.getOrDefault(task, task == Task.COUGH ? ModelMode.RESEARCH : ModelMode.ADVISES);
        return mode == ModelMode.ADVISES && unproven.contains(model) ? ModelMode.RESEARCH : mode;
    }

    public ModelMode modeOf(StoredModel model) {
        return modeOf(model.getTask(), model.getBundleId());
    }

    public Thresholds thresholdsOf(String model) {
        return thresholds.getOrDefault(model, Thresholds.NONE);
    }
}
