/** The audio and label files below a folder, and their names. */
@NullMarked
package org.auscult.corpus.folder;

import org.jspecify.annotations.NullMarked;
