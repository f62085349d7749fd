/** The pages that work with the hospital's record system. */
@NullMarked
package org.auscult.portal.recordsystem;

import org.jspecify.annotations.NullMarked;
