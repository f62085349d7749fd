/** The lists from which a specialist takes work. */
@NullMarked
package org.auscult.annotation.queue;

import org.jspecify.annotations.NullMarked;
