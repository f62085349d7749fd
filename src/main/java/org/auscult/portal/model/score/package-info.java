/** Scores and counts, laid out as the tables and plots of the registry's pages. */
@NullMarked
package org.auscult.portal.model.score;

import org.jspecify.annotations.NullMarked;
