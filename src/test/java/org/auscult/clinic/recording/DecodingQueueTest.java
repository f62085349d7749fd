package org.auscult.clinic.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.auscult.sound.decode.UnreadableAudioException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DecodingQueueTest {

    @Test
    void largeFilesWaitTheirTurnAndSmallOnesPassThem(@TempDir Path folder) throws Exception {
        Path large = Files.write(folder.resolve("large"), new byte[5 << 20]);
        Path small = Files.write(folder.resolve("small"), new byte[1]);
        var started = new AtomicInteger();
        var ends = new Semaphore(0);
        List<Thread> decoders = IntStream.range(0, 5)
                .mapToObj(number -> Thread.ofPlatform()
                        .daemon()
                        .start(new FutureTask<>(() -> DecodingQueue.run(large, () -> {
                            started.incrementAndGet();
                            ends.acquireUninterruptibly();
                            throw new UnreadableAudioException("A failure frees the turn too.");
                        }))))
                .toList();
        try {
            await().until(() ->
                    started.get() >= 2 && decoders.stream().allMatch(one -> one.getState() == Thread.State.WAITING));

            assertThat(started).hasValue(2);
            assertThat(DecodingQueue.run(small, () -> "decoded")).isEqualTo("decoded");
        } finally {
            ends.release(decoders.size());
        }
        await().until(() -> started.get() == decoders.size());
    }
}
