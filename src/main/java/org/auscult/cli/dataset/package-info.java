/** The commands that read datasets and label files. */
@NullMarked
package org.auscult.cli.dataset;

import org.jspecify.annotations.NullMarked;
