/** Stored models, comparisons and promotions. */
@NullMarked
package org.auscult.api.model;

import org.jspecify.annotations.NullMarked;
