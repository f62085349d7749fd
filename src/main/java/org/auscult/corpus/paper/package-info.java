/** The datasets of the published systems. */
@NullMarked
package org.auscult.corpus.paper;

import org.jspecify.annotations.NullMarked;
