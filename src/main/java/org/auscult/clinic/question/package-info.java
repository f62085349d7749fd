/** A physician's question to the specialists about one recording, and its answer. */
@NullMarked
package org.auscult.clinic.question;

import org.jspecify.annotations.NullMarked;
