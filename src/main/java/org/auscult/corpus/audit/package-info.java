/** Finds what would make a model's score on a set of recordings look better than it is. */
@NullMarked
package org.auscult.corpus.audit;

import org.jspecify.annotations.NullMarked;
