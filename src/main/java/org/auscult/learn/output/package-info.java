/** The kinds of answer that a model can give, each with its loss, pooling, decision and metrics. */
@NullMarked
package org.auscult.learn.output;

import org.jspecify.annotations.NullMarked;
