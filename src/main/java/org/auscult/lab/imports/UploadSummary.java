package org.auscult.lab.imports;

import org.auscult.sound.SoundKind;

/**
 * What was found in the files of an import.
 *
 * @param contentHash equal for the same files with the same labels, however they were packed
 * @param likelyKind of the recordings without a position
 */
public record UploadSummary(Preview preview, String contentHash, SoundKind likelyKind) {}
