package org.auscult.cli.backup;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.codec.digest.DigestUtils;

/** Hashes stored audio from its chunks, which may come in any order. Those that come early wait in a temporary file. */
final class AudioHashes implements Closeable {

    private record Extent(long position, int length) {}

    private static final class Progress {
        final MessageDigest digest = DigestUtils.getSha256Digest();
        final Map<Integer, Extent> early = new HashMap<>();
        int next;
    }

    private final Set<String> whole = new HashSet<>();
    private final Map<String, Progress> begun = new HashMap<>();
    private final FileChannel waiting = FileChannel.open(
            Files.createTempFile("auscult-", ".chunks"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);

    AudioHashes() throws IOException {}

    void add(String sha256, int number, byte[] chunk) throws IOException {
        Progress audio = begun.computeIfAbsent(sha256, key -> new Progress());
        if (number != audio.next) {
            long end = waiting.size();
            Channels.newOutputStream(waiting.position(end)).write(chunk);
            audio.early.put(number, new Extent(end, chunk.length));
            return;
        }
        audio.digest.update(chunk);
        for (audio.next++; audio.early.containsKey(audio.next); audio.next++) {
            Extent extent = requireNonNull(audio.early.remove(audio.next));
            audio.digest.update(
                    Channels.newInputStream(waiting.position(extent.position())).readNBytes(extent.length()));
        }
        if (hashSoFar(audio.digest).equals(sha256)) {
            begun.remove(sha256);
            whole.add(sha256);
        }
    }

    /** To be asked after the last chunk. Empty if the audio is whole. */
    Optional<String> faultOf(String sha256) {
        if (whole.contains(sha256)) {
            return Optional.empty();
        }
        Progress audio = begun.get(sha256);
        if (audio == null) {
            return Optional.of("is missing");
        }
        return Optional.of(audio.early.isEmpty() ? "has changed, or lacks its end" : "lacks its chunk " + audio.next);
    }

    private static String hashSoFar(MessageDigest digest) {
        try {
            return HexFormat.of().formatHex(((MessageDigest) digest.clone()).digest());
        } catch (CloneNotSupportedException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() throws IOException {
        waiting.close();
    }
}
