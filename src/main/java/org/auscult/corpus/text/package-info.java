/** Text, tables and numbers as people and their programs save them. */
@NullMarked
package org.auscult.corpus.text;

import org.jspecify.annotations.NullMarked;
