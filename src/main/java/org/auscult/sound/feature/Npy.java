package org.auscult.sound.feature;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Writes NumPy's array format, version 1.0. */
public final class Npy {

    private static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0};
    private static final int ALIGNMENT = 64;

    private Npy() {}

    /** Writes little-endian floats in C order. */
    public static void write(Path file, float[] values, int... shape) throws IOException {
        String axes = Arrays.stream(shape).mapToObj(Integer::toString).collect(Collectors.joining(", "));
        String header =
                "{'descr': '<f4', 'fortran_order': False, 'shape': (" + axes + (shape.length == 1 ? "," : "") + "), }";
        header += " ".repeat(Math.floorMod(-(MAGIC.length + 2 + header.length() + 1), ALIGNMENT)) + "\n";
        try (var out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            out.write(MAGIC);
            out.writeShort(Short.reverseBytes((short) header.length()));
            out.write(header.getBytes(StandardCharsets.US_ASCII));
            for (float value : values) {
                out.writeInt(Integer.reverseBytes(Float.floatToIntBits(value)));
            }
        }
    }
}
