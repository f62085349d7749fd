/** Recordings made ready for learning, and their split by patient. */
@NullMarked
package org.auscult.learn.data;

import org.jspecify.annotations.NullMarked;
