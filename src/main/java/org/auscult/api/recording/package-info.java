/** Uploads, results, audio and spectrograms. */
@NullMarked
package org.auscult.api.recording;

import org.jspecify.annotations.NullMarked;
