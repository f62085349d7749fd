/** Makes one channel without an offset of a file's channels. */
@NullMarked
package org.auscult.sound.channel;

import org.jspecify.annotations.NullMarked;
