/** A reader for each public dataset. They are found as services, so that {@code corpus} need not depend on this package. */
@NullMarked
package org.auscult.corpus.published;

import org.jspecify.annotations.NullMarked;
