/** Imports, datasets and their versions. */
@NullMarked
package org.auscult.api.dataset;

import org.jspecify.annotations.NullMarked;
