package org.auscult.sound.decode;

import java.io.IOException;
import java.io.InputStream;
import org.auscult.sound.channel.Downmix;

/** Reads the samples that follow a WAV header. */
final class WavReader {

    private static final int BLOCK_BYTES = 1 << 17;

    private WavReader() {}

    static <D extends Downmix> FrameCollector<D> read(
            WavHeader header, InputStream in, FrameCollector.Factory<D> factory)
            throws IOException, UnreadableAudioException {
        FrameCollector<D> collector = factory.create(header.rate());
        int blockFrames = Math.ceilDiv(BLOCK_BYTES, header.frameBytes());
        byte[] block = new byte[blockFrames * header.frameBytes() + Integer.BYTES];
        float[] samples = new float[blockFrames * header.channels()];
        long stated = header.dataBytes() / header.frameBytes();
        long missing = stated;
        while (missing > 0) {
            int wanted = (int) Math.min(blockFrames, missing) * header.frameBytes();
            int frames = in.readNBytes(block, 0, wanted) / header.frameBytes();
            if (frames == 0) {
                break;
            }
            header.decode(block, samples, frames * header.channels());
            collector.accept(samples, header.channels(), frames);
            missing -= frames;
        }
        if (missing > 0 && header.dataBytes() != WavHeader.UNKNOWN) {
            collector.warnCutShort((double) stated / header.rate());
        }
        return collector;
    }
}
