/** Reviews, signed reports and their release for training. */
@NullMarked
package org.auscult.api.report;

import org.jspecify.annotations.NullMarked;
