package org.auscult.learn.output;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Example;

/**
 * How much likelier each finding is on each device than over all of them, as log odds. Training adds this to the logits,
 * so that a network gains nothing from taking a stethoscope's sound for a finding.
 */
final class DeviceOdds {

    /** A share of all samples that is added for and against, so that a rare device stays near the others. */
    private static final double SMOOTHING = 0.003;

    private final Map<String, float[]> byDevice = new HashMap<>();
    private final int findings;

    /** @param drawn in the proportions of training */
    DeviceOdds(Classes classes, List<Example> drawn) {
        findings = classes.size();
        double smoothing = SMOOTHING * drawn.size();
        drawn.stream().collect(Collectors.groupingBy(Example::sourceAndDevice)).forEach((device, own) -> {
            float[] odds = new float[findings];
            for (int index = 0; index < findings; index++) {
                String name = classes.names().get(index);
                odds[index] = (float) (logOdds(own, name, smoothing) - logOdds(drawn, name, smoothing));
            }
            byDevice.put(device, odds);
        });
    }

    /** Zeros for a device that training did not have. */
    float[] of(Example example) {
        return byDevice.getOrDefault(example.sourceAndDevice(), new float[findings]);
    }

    private static double logOdds(List<Example> examples, String finding, double smoothing) {
        long with = examples.stream()
                .filter(example -> example.labels().contains(finding))
                .count();
        return Math.log((with + smoothing) / (examples.size() - with + smoothing));
    }
}
