package org.auscult.sound.lanes;

import java.util.function.IntToDoubleFunction;

/** Factors of magnitude one, by which a transform turns its values clockwise. */
record UnitCircle(float[] cosines, float[] sines) {

    static UnitCircle at(int count, IntToDoubleFunction radians) {
        var circle = new UnitCircle(new float[count], new float[count]);
        for (int i = 0; i < count; i++) {
            circle.cosines[i] = (float) Math.cos(radians.applyAsDouble(i));
            circle.sines[i] = (float) -Math.sin(radians.applyAsDouble(i));
        }
        return circle;
    }

    static UnitCircle lowerHalf(int count) {
        return at(count, i -> Math.PI * i / count);
    }
}
