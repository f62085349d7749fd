/** The measurements of docs/performance.md, one command each. None of this goes into the WAR. */
@NullMarked
package org.auscult.bench;

import org.jspecify.annotations.NullMarked;
