/** Campaigns and the vocabulary of labels. */
@NullMarked
package org.auscult.api.campaign;

import org.jspecify.annotations.NullMarked;
