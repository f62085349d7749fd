/** Spectrograms and other features of sound. Conventions are librosa's, so that values can be compared with it. */
@NullMarked
package org.auscult.sound.feature;

import org.jspecify.annotations.NullMarked;
