/** Benchmarks that start a portal of their own, and use it over HTTP. */
@NullMarked
package org.auscult.bench.portal;

import org.jspecify.annotations.NullMarked;
