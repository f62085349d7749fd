/** The benchmarks that need no portal, and what all benchmarks share. */
@NullMarked
package org.auscult.bench.local;

import org.jspecify.annotations.NullMarked;
