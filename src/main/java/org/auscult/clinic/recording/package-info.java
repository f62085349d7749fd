/** Recordings: taking them in, keeping their originals, and making them audible and visible. */
@NullMarked
package org.auscult.clinic.recording;

import org.jspecify.annotations.NullMarked;
