package org.auscult.clinic.recording;

import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import org.auscult.sound.decode.UnreadableAudioException;

/**
 * Bounds the memory of decoded sound: on each node, two small and two large files are decoded at once, and others wait
 * in the order of their arrival. Analyses have their own two threads, and do not come here.
 */
public final class DecodingQueue {

    private static final int AT_ONCE = 2;

    /** Holds an ordinary take in any format, so that it does not wait for half-hour files. */
    private static final long LARGEST_SMALL_BYTES = 4 << 20;

    private static final Semaphore SMALL = new Semaphore(AT_ONCE, true);
    private static final Semaphore LARGE = new Semaphore(AT_ONCE, true);

    /** Decodes a file, and does what needs its samples. */
    @FunctionalInterface
    public interface Work<T> {
        T run() throws UnreadableAudioException;
    }

    private DecodingQueue() {}

    public static <T> T run(Path file, Work<T> work) throws UnreadableAudioException {
        Semaphore turns = file.toFile().length() <= LARGEST_SMALL_BYTES ? SMALL : LARGE;
        turns.acquireUninterruptibly();
        try {
            return work.run();
        } finally {
            turns.release();
        }
    }
}
