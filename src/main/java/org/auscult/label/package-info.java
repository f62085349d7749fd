/** The vocabulary of findings and diagnoses, the timed label, and the mapping of classes. */
@NullMarked
package org.auscult.label;

import org.jspecify.annotations.NullMarked;
