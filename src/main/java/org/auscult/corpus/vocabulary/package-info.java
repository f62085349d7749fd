/** The words for sounds, chest sites, diagnoses and people that tables, label files and file names share. */
@NullMarked
package org.auscult.corpus.vocabulary;

import org.jspecify.annotations.NullMarked;
