/** Patients from the hospital's record system, and reports on their way to it. */
@NullMarked
package org.auscult.api.recordsystem;

import org.jspecify.annotations.NullMarked;
