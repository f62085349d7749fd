/** The pages for stored models, comparisons and promotions. */
@NullMarked
package org.auscult.portal.model;

import org.jspecify.annotations.NullMarked;
