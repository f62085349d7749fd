/** Audio samples, chest sites, decoding, resampling and signal quality. */
@NullMarked
package org.auscult.sound;

import org.jspecify.annotations.NullMarked;
