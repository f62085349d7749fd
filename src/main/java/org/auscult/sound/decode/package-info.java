/** Reads audio files, and checks their signal. */
@NullMarked
package org.auscult.sound.decode;

import org.jspecify.annotations.NullMarked;
