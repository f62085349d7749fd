/** The commands of {@code ./auscult}. */
@NullMarked
package org.auscult.cli;

import org.jspecify.annotations.NullMarked;
