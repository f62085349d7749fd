/** The clinic's vocabulary: findings and diagnoses with their codes, and the words for everything shown. */
@NullMarked
package org.auscult.clinic.term;

import org.jspecify.annotations.NullMarked;
