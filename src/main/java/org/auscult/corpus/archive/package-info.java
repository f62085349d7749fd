/** Datasets as ZIP archives. */
@NullMarked
package org.auscult.corpus.archive;

import org.jspecify.annotations.NullMarked;
