package org.auscult.sound;

import java.util.Arrays;

/** A growing array of samples. */
final class SampleBuffer {

    private float[] samples = new float[1 << 14];
    private int size;

    void add(float sample) {
        reserve(1);
        samples[size++] = sample;
    }

    void add(float[] block, int from, int count) {
        reserve(count);
        System.arraycopy(block, from, samples, size, count);
        size += count;
    }

    int size() {
        return size;
    }

    float[] toArray() {
        return Arrays.copyOf(samples, size);
    }

    private void reserve(int count) {
        if (size + count > samples.length) {
            samples = Arrays.copyOf(samples, Math.max(size + count, size + size / 2));
        }
    }
}
