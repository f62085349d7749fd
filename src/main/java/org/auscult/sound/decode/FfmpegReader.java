package org.auscult.sound.decode;

import static org.bytedeco.ffmpeg.global.avcodec.av_packet_alloc;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_free;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_unref;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_receive_frame;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_send_packet;
import static org.bytedeco.ffmpeg.global.avformat.av_read_frame;
import static org.bytedeco.ffmpeg.global.avutil.AVERROR_INVALIDDATA;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_free;
import static org.bytedeco.ffmpeg.global.avutil.av_get_bytes_per_sample;
import static org.bytedeco.ffmpeg.global.avutil.av_get_packed_sample_fmt;
import static org.bytedeco.ffmpeg.global.avutil.av_sample_fmt_is_planar;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.time.Duration;
import org.auscult.sound.channel.Downmix;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avutil;
import org.jspecify.annotations.Nullable;

/**
 * Decodes compressed audio with FFmpeg's libraries. The bundled {@code ffmpeg} program would isolate it better, but
 * needs X11, ALSA and PulseAudio, which a server does not have.
 */
final class FfmpegReader<D extends Downmix> {

    private static final Duration TIME_LIMIT = Duration.ofMinutes(3);

    /** Headers of compressed files count the encoder's padding, or round. */
    private static final double LENGTH_TOLERANCE_SECONDS = 0.3;

    private final FfmpegInput input;
    private final FrameCollector.Factory<D> factory;
    private @Nullable FrameCollector<D> collector;
    private int fileRate;
    private boolean damaged;

    private FfmpegReader(FfmpegInput input, FrameCollector.Factory<D> factory) {
        this.input = input;
        this.factory = factory;
    }

    static <D extends Downmix> FrameCollector<D> read(Path file, FrameCollector.Factory<D> factory)
            throws IOException, UnreadableAudioException {
        return read(file, factory, TIME_LIMIT);
    }

    static <D extends Downmix> FrameCollector<D> read(Path file, FrameCollector.Factory<D> factory, Duration limit)
            throws IOException, UnreadableAudioException {
        AVPacket packet = av_packet_alloc();
        AVFrame frame = av_frame_alloc();
        try (var deadline = new FfmpegDeadline(limit);
                FfmpegInput input = FfmpegInput.open(file, deadline)) {
            Decoder.checkLength(input.statedSeconds());
            return new FfmpegReader<>(input, factory).readAll(file, packet, frame, deadline);
        } finally {
            av_frame_free(frame);
            av_packet_free(packet);
        }
    }

    private FrameCollector<D> readAll(Path file, AVPacket packet, AVFrame frame, FfmpegDeadline deadline)
            throws IOException, UnreadableAudioException {
        var speechCodec = new SpeechCodecDetector(input.codecName());
        while (av_read_frame(input.container(), packet) >= 0) {
            if (packet.stream_index() == input.track().index()) {
                speechCodec.accept(packet);
                decode(packet, frame);
            }
            av_packet_unref(packet);
            deadline.check();
        }
        deadline.check();
        decode(null, frame);
        if (collector == null) {
            throw FfmpegInput.notAudio();
        }
        if (speechCodec.detected(collector.seconds(), fileRate)) {
            collector.markSpeechCodec();
        }
        if (collector.seconds() < input.statedSeconds() - LENGTH_TOLERANCE_SECONDS) {
            collector.warnCutShort(input.statedSeconds());
        } else if (damaged) {
            collector.warn("The file is damaged or cut short. The readable part was used.");
        } else if (input.isOgg() && !OggEnd.isPresent(file)) {
            collector.warn("The file seems cut short: it lacks the mark that ends an Ogg stream.");
        }
        return collector;
    }

    /** A null packet flushes the decoder. */
    private void decode(@Nullable AVPacket packet, AVFrame frame) throws UnreadableAudioException {
        damaged |= avcodec_send_packet(input.codec(), packet) < 0;
        int status;
        while ((status = avcodec_receive_frame(input.codec(), frame)) >= 0) {
            if (collector == null) {
                fileRate = frame.sample_rate();
                collector = factory.create(fileRate);
            }
            if (frame.sample_rate() == fileRate) {
                collector.accept(interleaved(frame), frame.ch_layout().nb_channels(), frame.nb_samples());
            } else {
                damaged = true;
            }
        }
        damaged |= status == AVERROR_INVALIDDATA;
    }

    private static float[] interleaved(AVFrame frame) {
        int channels = frame.ch_layout().nb_channels();
        int planes = av_sample_fmt_is_planar(frame.format()) == 0 ? 1 : channels;
        int format = av_get_packed_sample_fmt(frame.format());
        float[] samples = new float[frame.nb_samples() * channels];
        long planeBytes = (long) samples.length / planes * av_get_bytes_per_sample(format);
        for (int plane = 0; plane < planes; plane++) {
            ByteBuffer data = frame.extended_data(plane).capacity(planeBytes).asByteBuffer();
            data.order(ByteOrder.nativeOrder());
            for (int i = plane; i < samples.length; i += planes) {
                samples[i] = switch (format) {
                    case avutil.AV_SAMPLE_FMT_U8 -> (Byte.toUnsignedInt(data.get()) - 128) / 0x1p7f;
                    case avutil.AV_SAMPLE_FMT_S16 -> data.getShort() / 0x1p15f;
                    case avutil.AV_SAMPLE_FMT_S32 -> data.getInt() / 0x1p31f;
                    case avutil.AV_SAMPLE_FMT_S64 -> data.getLong() / 0x1p63f;
                    case avutil.AV_SAMPLE_FMT_FLT -> data.getFloat();
                    default -> (float) data.getDouble();
                };
            }
        }
        return samples;
    }
}
