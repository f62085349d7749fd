/** What a specialist can say about a recording, and how that is written in files and for training. */
@NullMarked
package org.auscult.annotation.label;

import org.jspecify.annotations.NullMarked;
