/** The words for sounds and chest sites that tables, label files and file names share. */
@NullMarked
package org.auscult.corpus.vocabulary;

import org.jspecify.annotations.NullMarked;
