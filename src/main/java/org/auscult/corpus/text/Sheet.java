package org.auscult.corpus.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rows among which a table may be found: a worksheet, or a text as cut by one delimiter.
 *
 * @param fault what stopped the reading after these rows, which matters only if they hold the table
 */
record Sheet(List<Row> rows, @Nullable MalformedFileException fault) {}
