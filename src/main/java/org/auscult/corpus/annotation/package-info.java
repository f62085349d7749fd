/** Timed labels in the file formats of other programs and of public datasets. */
@NullMarked
package org.auscult.corpus.annotation;

import org.jspecify.annotations.NullMarked;
