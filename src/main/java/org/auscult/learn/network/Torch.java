package org.auscult.learn.network;

import ai.djl.engine.Engine;
import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.DataType;
import ai.djl.ndarray.types.Shape;
import ai.djl.pytorch.engine.PtNDArray;
import ai.djl.pytorch.jni.JniUtils;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.auscult.sound.feature.FeatureMap;

/** Starts the PyTorch engine with its telemetry off, and gives access to it. */
public final class Torch {

    /** Held, since a logger that nothing refers to forgets its level. */
    private static final Logger ENGINE_LOG = Logger.getLogger("ai.djl");

    private static final Engine ENGINE = start();

    private Torch() {}

    public static void seed(long seed) {
        ENGINE.setRandomSeed(Long.hashCode(seed));
    }

    public static Map<String, String> versions() {
        return Map.of("djl", Engine.getDjlVersion(), "pytorch", ENGINE.getVersion());
    }

    /** The next seed that follows from {@link #seed}. */
    static long nextSeed() {
        try (NDManager scope = ENGINE.newBaseManager()) {
            return scope.randomInteger(0, Integer.MAX_VALUE, new Shape(), DataType.INT64)
                    .getLong();
        }
    }

    /**
     * Computes a loss and its gradients. DJL's gradient collector does the same, but allows one at a time in a JVM,
     * while libtorch records each thread apart.
     */
    static float backward(Supplier<NDArray> loss) {
        JniUtils.setGradMode(true);
        try {
            NDArray value = loss.get();
            JniUtils.backward((PtNDArray) value, (PtNDArray) value.getManager().ones(value.getShape()), false, false);
            return value.getFloat();
        } finally {
            stopRecording();
        }
    }

    /** A change to the weights must not be recorded for gradients, and a new thread records by default. */
    static void stopRecording() {
        JniUtils.setGradMode(false);
    }

    static Engine engine() {
        return ENGINE;
    }

    /** Stacks features into an array of batch, channel, row and frame. */
    static NDArray batch(NDManager scope, List<FeatureMap> maps) {
        FeatureMap first = maps.getFirst();
        ByteBuffer bytes = scope.allocateDirect(maps.size() * first.values().length * Float.BYTES);
        var floats = bytes.asFloatBuffer();
        maps.forEach(map -> floats.put(map.values()));
        return scope.create(
                bytes, new Shape(maps.size(), first.channels(), first.rows(), first.frames()), DataType.FLOAT32);
    }

    private static Engine start() {
        System.setProperty("ai.djl.offline", "true");
        System.setProperty("OPT_OUT_TRACKING", "true");
        // A second thread gains little and loses badly on busy cores; whole networks run side by side instead.
        System.getProperties().putIfAbsent("ai.djl.pytorch.num_threads", "1");
        System.getProperties().putIfAbsent("ai.djl.pytorch.num_interop_threads", "1");
        ENGINE_LOG.setLevel(Level.SEVERE);
        return Engine.getEngine("PyTorch");
    }
}
