/** Sound itself: samples, where on the body they were taken, decoding, resampling and signal quality. */
@NullMarked
package org.auscult.sound;

import org.jspecify.annotations.NullMarked;
