/** Scores on held-out patients, beside what guessing without the audio achieves. */
@NullMarked
package org.auscult.learn.evaluation;

import org.jspecify.annotations.NullMarked;
