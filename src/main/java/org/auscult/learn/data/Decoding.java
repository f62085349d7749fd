package org.auscult.learn.data;

import org.auscult.sound.Preprocessing;
import org.auscult.sound.SoundKind;

/** How audio files become the sound that a model is given. */
public record Decoding(SoundKind kind, int rate, Preprocessing preprocessing) {}
