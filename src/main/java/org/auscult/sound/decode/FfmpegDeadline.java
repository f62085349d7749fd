package org.auscult.sound.decode;

import static org.bytedeco.ffmpeg.global.avformat.avformat_alloc_context;

import java.time.Duration;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVIOInterruptCB;
import org.bytedeco.javacpp.LongPointer;
import org.bytedeco.javacpp.Pointer;

/** Makes FFmpeg's reads fail once the time is up, whether it is opening, probing or decoding. */
final class FfmpegDeadline implements AutoCloseable {
    /** One for all files, since JavaCPP has room for only ten. FFmpeg hands it the deadline of the file in question. */
    private static final AVIOInterruptCB.Callback_Pointer INTERRUPT = new AVIOInterruptCB.Callback_Pointer() {
        @Override
        public int call(Pointer end) {
            return hasPassed(new LongPointer(end)) ? 1 : 0;
        }
    };

    private final Duration limit;
    private final LongPointer end;

    FfmpegDeadline(Duration limit) {
        this.limit = limit;
        this.end = new LongPointer(1).put(System.nanoTime() + limit.toNanos());
    }

    AVFormatContext newContainer() {
        AVFormatContext container = avformat_alloc_context();
        container.interrupt_callback().callback(INTERRUPT).opaque(end);
        return container;
    }

    /** An interrupted read looks like a damaged or ended file, so this comes before any such verdict. */
    void check() throws UnreadableAudioException {
        if (hasPassed(end)) {
            throw new UnreadableAudioException(
                    "Decoding the file took longer than the limit of " + limit.toMinutes() + " minutes.");
        }
    }

    private static boolean hasPassed(LongPointer end) {
        return System.nanoTime() - end.get() >= 0;
    }

    @Override
    public void close() {
        end.close();
    }
}
