package org.auscult.learn.model;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.base.JsonCodec;
import org.auscult.label.Meaning;
import org.auscult.learn.Json;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Target;
import org.auscult.learn.evaluation.Reliability;
import org.auscult.learn.network.Weights;
import org.auscult.sound.decode.Preprocessing;

/** Brings what a bundle of format 1 or 2 holds to the present format. Its probabilities stay the same. */
public final class OlderBundles {
    private static final Set<String> NORMAL = Set.of("normal", "healthy", "negative", "no-murmur");

    /** The logit of an output that a network never learned, and that must add nothing to its answer. */
    private static final float NEVER = -20;

    private OlderBundles() {}

    /** What the first release took a class to mean, which it did not store. */
    public static Map<String, Meaning> meanings(Task task, Collection<String> classes) {
        Meaning.Kind abnormal =
                task == Task.LUNG_DISEASE || task == Task.COUGH ? Meaning.Kind.DIAGNOSIS : Meaning.Kind.FINDING;
        return classes.stream()
                .collect(Collectors.toMap(
                        name -> name,
                        name -> Meaning.of(name, NORMAL.contains(name) ? Meaning.Kind.NORMAL : abnormal)));
    }

    /** @param tested gives the verdict on the classes, which format 1 did not store */
    static void upgradeManifest(JsonObject manifest, Function<Classes, Reliability> tested) {
        JsonObject design = manifest.getAsJsonObject("design");
        JsonObject classes = design.getAsJsonObject("classes");
        upgradeTarget(classes);
        JsonCodec.fillIn(design, Map.of("preprocessing", Preprocessing.NONE));
        JsonCodec.fillIn(
                classes,
                Map.of(
                        "meanings",
                        meanings(
                                Json.read(manifest.get("task"), Task.class),
                                List.of(Json.read(classes.get("names"), String[].class)))));
        Classes read = Json.read(classes, Classes.class);
        JsonCodec.fillIn(manifest, Map.of("reliability", tested.apply(read)));
        if (read.target().marksSegments()) {
            // Their last layers are widened.
            manifest.getAsJsonArray("members")
                    .forEach(member -> member.getAsJsonObject().remove("tensors"));
        }
    }

    static void upgradeCard(JsonObject card) {
        upgradeTarget(card.getAsJsonObject("data").getAsJsonObject("selection"));
        Stream<JsonElement> outside = Stream.ofNullable(card.getAsJsonObject("outsideTests"))
                .flatMap(tests -> tests.asMap().values().stream());
        Stream.concat(
                        Stream.of("validation", "test", "crossValidation")
                                .filter(card::has)
                                .map(card::get),
                        outside)
                .forEach(report -> JsonCodec.fillIn(report, Map.of("byAge", Map.of(), "quality", Map.of())));
    }

    /** The target {@code quality} chose one class, as {@code diagnosis} does. */
    private static void upgradeTarget(JsonObject owner) {
        owner.asMap().replace("target", new JsonPrimitive("quality"), new JsonPrimitive("diagnosis"));
    }

    /** Networks that mark beats or breaths have since got outputs for quality and for diastolic murmurs. */
    static Model upgrade(Model model) {
        Target target = model.design().classes().target();
        if (!target.marksSegments()) {
            return model;
        }
        int channels = model.design().output().channels();
        Calibration fitted = model.calibration();
        // Their timings were named by a rule that did not hold on new patients.
        double[] marking = target == Target.SEGMENTS
                ? Arrays.stream(fitted.eventThresholds())
                        .map(any -> Calibration.NEVER)
                        .toArray()
                : fitted.eventThresholds();
        return model.with(model.members().stream()
                        .map(member -> widened(member, channels))
                        .toList())
                .with(new Calibration(fitted.scales(), fitted.biases(), fitted.thresholds(), marking));
    }

    private static Member widened(Member member, int channels) {
        List<float[]> tensors = new ArrayList<>(member.weights().tensors());
        if (tensors.size() < 2 || tensors.getLast().length == 0) {
            throw new IllegalArgumentException("the weights of " + member.name() + " have no last layer");
        }
        float[] biases = tensors.removeLast();
        float[] weights = tensors.removeLast();
        float[] moreBiases = Arrays.copyOf(biases, channels);
        Arrays.fill(moreBiases, biases.length, channels, NEVER);
        tensors.add(Arrays.copyOf(weights, weights.length / biases.length * channels));
        tensors.add(moreBiases);
        return new Member(member.name(), member.network(), new Weights(tensors));
    }
}
