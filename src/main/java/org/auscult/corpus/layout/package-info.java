/** Recognises how a dataset is laid out, and reads and writes label tables. */
@NullMarked
package org.auscult.corpus.layout;

import org.jspecify.annotations.NullMarked;
