package org.auscult.cli.backup;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.crypto.tink.StreamingAead;
import com.google.crypto.tink.subtle.AesGcmHkdfStreaming;
import com.google.crypto.tink.subtle.Random;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import org.apache.commons.codec.digest.DigestUtils;
import org.auscult.base.RefusedException;
import org.auscult.base.Setting;

/**
 * Encrypts and decrypts a backup. The file is a header of signature, salt and the key's SHA-256, and then the archive in Tink's
 * streaming AES-256-GCM. That can be read at any place, so no decrypted copy is written. Other parameters need another signature.
 */
public final class Passphrase {

    static final String HOW_TO_GIVE = "Set " + Setting.AUSCULT_BACKUP_PASSPHRASE + ", or name a file that holds it in "
            + Setting.AUSCULT_BACKUP_PASSPHRASE_FILE;

    private static final byte[] SIGNATURE = "AUSCULT-BACKUP-1".getBytes(US_ASCII);
    private static final int SHORTEST = 12;
    private static final int ITERATIONS = 600_000;
    private static final int SALT_BYTES = 16;
    private static final int KEY_BYTES = 32;
    private static final int HEADER_BYTES = SIGNATURE.length + SALT_BYTES + KEY_BYTES;
    private static final int SEGMENT_BYTES = 1 << 16;

    private final String text;

    public Passphrase(String text) {
        // Keyboards differ in how they compose an accented letter.
        this.text = Normalizer.normalize(text.strip(), Normalizer.Form.NFC);
    }

    static Optional<Passphrase> from(Map<String, String> environment) throws IOException {
        Optional<String> file = Setting.AUSCULT_BACKUP_PASSPHRASE_FILE.in(environment);
        if (file.isEmpty()) {
            return Setting.AUSCULT_BACKUP_PASSPHRASE.in(environment).map(Passphrase::new);
        }
        Path path = Path.of(file.get());
        if (!Files.isReadable(path)) {
            throw Setting.AUSCULT_BACKUP_PASSPHRASE_FILE.refusal("names " + path + ", which cannot be read.");
        }
        return Optional.of(
                new Passphrase(Files.readString(path).lines().findFirst().orElse("")));
    }

    static boolean isNeededFor(Path backup) throws IOException {
        try (InputStream start = Files.newInputStream(backup)) {
            return Arrays.equals(start.readNBytes(SIGNATURE.length), SIGNATURE);
        }
    }

    void requireLongEnough() {
        if (text.codePointCount(0, text.length()) < SHORTEST) {
            throw RefusedException.invalid("The passphrase of a backup needs " + SHORTEST + " characters or more.");
        }
    }

    /** The end is written when the stream is closed. */
    OutputStream encrypting(OutputStream file) throws IOException {
        try {
            byte[] salt = Random.randBytes(SALT_BYTES);
            byte[] key = keyFor(salt);
            byte[] header = headerOf(salt, key);
            file.write(header);
            return cipherOf(key).newEncryptingStream(file, header);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Reading a part that was changed fails. */
    SeekableByteChannel decrypting(SeekableByteChannel file) throws IOException {
        ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES);
        if (file.read(header) < HEADER_BYTES) {
            throw new EOFException("it ends in its header");
        }
        try {
            byte[] salt = Arrays.copyOfRange(header.array(), SIGNATURE.length, SIGNATURE.length + SALT_BYTES);
            byte[] key = keyFor(salt);
            if (!MessageDigest.isEqual(header.array(), headerOf(salt, key))) {
                throw RefusedException.invalid(
                        "The passphrase is not this backup's, or the file's first bytes are damaged.");
            }
            return cipherOf(key).newSeekableDecryptingChannel(file, header.array());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private byte[] keyFor(byte[] salt) throws GeneralSecurityException {
        return SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                .generateSecret(new PBEKeySpec(text.toCharArray(), salt, ITERATIONS, KEY_BYTES * Byte.SIZE))
                .getEncoded();
    }

    private static byte[] headerOf(byte[] salt, byte[] key) {
        return ByteBuffer.allocate(HEADER_BYTES)
                .put(SIGNATURE)
                .put(salt)
                .put(DigestUtils.sha256(key))
                .array();
    }

    private static StreamingAead cipherOf(byte[] key) throws GeneralSecurityException {
        return new AesGcmHkdfStreaming(key, "HmacSha256", KEY_BYTES, SEGMENT_BYTES, HEADER_BYTES);
    }
}
