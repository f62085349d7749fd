package org.auscult.sound.decode;

import static org.bytedeco.ffmpeg.global.avcodec.avcodec_alloc_context3;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_find_decoder;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_free_context;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_get_name;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_open2;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_parameters_to_context;
import static org.bytedeco.ffmpeg.global.avformat.AVFMT_DURATION_FROM_STREAM;
import static org.bytedeco.ffmpeg.global.avformat.avformat_close_input;
import static org.bytedeco.ffmpeg.global.avformat.avformat_find_stream_info;
import static org.bytedeco.ffmpeg.global.avformat.avformat_open_input;
import static org.bytedeco.ffmpeg.global.avutil.AVMEDIA_TYPE_AUDIO;
import static org.bytedeco.ffmpeg.global.avutil.AV_LOG_QUIET;
import static org.bytedeco.ffmpeg.global.avutil.av_dict_free;
import static org.bytedeco.ffmpeg.global.avutil.av_dict_set;
import static org.bytedeco.ffmpeg.global.avutil.av_log_set_level;
import static org.bytedeco.ffmpeg.global.avutil.av_q2d;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.javacpp.BytePointer;

/** The first audio track of a file, opened by FFmpeg with everything but that one file and audio codecs shut out. */
record FfmpegInput(AVFormatContext container, AVStream track, AVCodecContext codec) implements AutoCloseable {

    /** No playlists: they would make FFmpeg open other files. */
    private static final String CONTAINERS = "wav,w64,aiff,au,caf,flac,wv,mp3,aac,ac3,amr,asf,ogg,mov,matroska";

    /** The decoders that may run while the tracks are probed. None reads pictures. */
    private static final String PROBING_CODECS = "aac,mp3,mp3float,mp2,flac,alac,opus,libopus,vorbis,ac3";

    static {
        av_log_set_level(AV_LOG_QUIET);
    }

    static FfmpegInput open(Path file, FfmpegDeadline deadline) throws UnreadableAudioException {
        AVFormatContext container = openContainer(file, deadline);
        try {
            deadline.check();
            AVStream track = IntStream.range(0, container.nb_streams())
                    .mapToObj(container::streams)
                    .filter(stream -> stream.codecpar().codec_type() == AVMEDIA_TYPE_AUDIO)
                    .findFirst()
                    .orElseThrow(() -> new UnreadableAudioException("The file has no sound track."));
            return new FfmpegInput(container, track, openCodec(track));
        } catch (UnreadableAudioException e) {
            avformat_close_input(container);
            throw e;
        }
    }

    String codecName() {
        return avcodec_get_name(track.codecpar().codec_id()).getString();
    }

    boolean isOgg() {
        return format().equals("ogg");
    }

    private String format() {
        return container.iformat().name().getString();
    }

    /** The length that the file's header states, or 0 if it states none. */
    double statedSeconds() {
        boolean stated = container.duration_estimation_method() == AVFMT_DURATION_FROM_STREAM;
        if (!stated || format().equals("wav")) {
            return 0;
        }
        return Math.max(
                0, track.duration() > 0 ? track.duration() * av_q2d(track.time_base()) : container.duration() / 1e6);
    }

    @Override
    public void close() {
        avcodec_free_context(codec);
        avformat_close_input(container);
    }

    static UnreadableAudioException notAudio() {
        return new UnreadableAudioException("The file is not audio in a known format (such as WAV, FLAC, MP3, M4A,"
                + " Ogg or WebM), or it is too damaged to read.");
    }

    private static AVFormatContext openContainer(Path file, FfmpegDeadline deadline) throws UnreadableAudioException {
        AVFormatContext container = deadline.newContainer();
        AVDictionary options = new AVDictionary(null);
        av_dict_set(options, "protocol_whitelist", "file", 0);
        av_dict_set(options, "format_whitelist", CONTAINERS, 0);
        av_dict_set(options, "codec_whitelist", PROBING_CODECS, 0);
        try (BytePointer address = new BytePointer("file:" + file.toAbsolutePath(), StandardCharsets.UTF_8)) {
            if (avformat_open_input(container, address, null, options) < 0) {
                deadline.check();
                throw notAudio();
            }
        } finally {
            av_dict_free(options);
        }
        // If probing fails, the header alone may still be enough.
        avformat_find_stream_info(container, (AVDictionary) null);
        return container;
    }

    private static AVCodecContext openCodec(AVStream track) throws UnreadableAudioException {
        AVCodec decoder = avcodec_find_decoder(track.codecpar().codec_id());
        if (decoder == null) {
            throw notAudio();
        }
        AVCodecContext codec = avcodec_alloc_context3(decoder);
        codec.pkt_timebase(track.time_base());
        if (avcodec_parameters_to_context(codec, track.codecpar()) < 0
                || avcodec_open2(codec, decoder, (AVDictionary) null) < 0) {
            avcodec_free_context(codec);
            throw notAudio();
        }
        return codec;
    }
}
