/** Scores on patients whom a model has not heard, beside what guessing without the audio achieves. */
@NullMarked
package org.auscult.learn.evaluation;

import org.jspecify.annotations.NullMarked;
