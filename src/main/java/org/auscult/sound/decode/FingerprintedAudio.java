package org.auscult.sound.decode;

import org.auscult.sound.Sound;

/**
 * Decoded audio, with a hash of its samples that a changed header or a lossless conversion leaves the same.
 *
 * @param fingerprint the SHA-256 of {@link Sound#toWav} of the file, decoded at up to 16 kHz with {@link Preprocessing#NONE}
 */
public record FingerprintedAudio(DecodedAudio audio, String fingerprint) {}
