/** Readers of labelled recordings, in the layouts that their publishers use. */
@NullMarked
package org.auscult.corpus;

import org.jspecify.annotations.NullMarked;
