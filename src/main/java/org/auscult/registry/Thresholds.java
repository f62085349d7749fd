package org.auscult.registry;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.auscult.base.JsonConverter;
import org.auscult.learn.model.Model;
import org.hibernate.annotations.Immutable;

/** The probability from which a model counts each finding as present. Empty for a model that chooses one class. */
public record Thresholds(Map<String, Double> byClass) implements Serializable {

    public static final Thresholds NONE = new Thresholds(Map.of());

    static Thresholds of(Model model) {
        if (model.design().output().present(0).isEmpty()) {
            return NONE;
        }
        List<String> names = model.design().classes().names();
        double[] thresholds = model.calibration().thresholds();
        return new Thresholds(IntStream.range(0, names.size())
                .boxed()
                .collect(Collectors.toMap(names::get, index -> Math.min(1, thresholds[index]))));
    }

    @Immutable
    public static class Converter extends JsonConverter<Thresholds> {}
}
