/** Specialists' drafts and opinions on recordings, and the result on which they agree. */
@NullMarked
package org.auscult.annotation;

import org.jspecify.annotations.NullMarked;
