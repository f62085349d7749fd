package org.auscult.learn.data;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.function.Supplier;
import org.auscult.sound.Sound;

/** Decoded sounds in a private temporary file, which goes when the store is closed or the process ends. */
final class SoundStore implements AutoCloseable {

    private final FileChannel file;

    SoundStore() {
        try {
            file = FileChannel.open(
                    Files.createTempFile("auscult", ".sounds"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw new UncheckedIOException("Could not create a temporary file for the decoded sounds", e);
        }
    }

    static ByteBuffer bytesOf(Sound sound) {
        ByteBuffer bytes = allocate(sound.samples().length);
        bytes.asFloatBuffer().put(sound.samples());
        return bytes;
    }

    synchronized Supplier<Sound> keep(Sound sound) {
        try {
            long position = file.position();
            for (ByteBuffer bytes = bytesOf(sound); bytes.hasRemaining(); ) {
                file.write(bytes);
            }
            int length = sound.samples().length;
            int rate = sound.rate();
            return () -> read(position, length, rate);
        } catch (IOException e) {
            throw new UncheckedIOException("Could not write the decoded sounds to a temporary file", e);
        }
    }

    private Sound read(long position, int length, int rate) {
        ByteBuffer bytes = allocate(length);
        try {
            while (bytes.hasRemaining()) {
                if (file.read(bytes, position + bytes.position()) < 0) {
                    throw new EOFException();
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Could not read a decoded sound back", e);
        }
        float[] samples = new float[length];
        bytes.flip().asFloatBuffer().get(samples);
        return new Sound(samples, rate);
    }

    private static ByteBuffer allocate(int samples) {
        return ByteBuffer.allocate(samples * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
